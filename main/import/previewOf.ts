import { ProjectIndex } from '../../shared/document/ProjectIndex';
import type { ReadResult } from '../../shared/formats/readProject';
import type { ImportPreview } from '../../shared/ipc/importing';
import type { Item } from '../../shared/model/item';
import { endOf } from '../../shared/timeline/span';
import type { Micros } from '../../shared/timeline/time';

const MOST_TRACKS = 24;
const MOST_ITEMS = 5;
const LONGEST_TEXT = 200;
const SLICES = 160;

const FORMAT_TITLES: Record<ReadResult['format'], string> = {
  project: 'Cuelane project',
  sequence: 'Sequence JSON',
  storyboard: 'Storyline storyboard',
  midi: 'MIDI file',
  eventList: 'Event list',
  subtitles: 'Subtitles',
  geojson: 'GeoJSON',
  'cue sheet': 'Cue sheet',
};

export function previewOf({ project, format, warnings }: ReadResult): ImportPreview {
  const index = new ProjectIndex(project);
  const sequence = project.sequences[0]!;
  const duration = Math.max(index.durationOf(sequence), index.contentEnd(sequence));
  const firstItems = sequence.tracks
    .flatMap((track) => index.itemsOn(track).slice(0, MOST_ITEMS))
    .sort((a, b) => a.time - b.time)
    .slice(0, MOST_ITEMS);
  return {
    format: FORMAT_TITLES[format],
    sequenceCount: project.sequences.length,
    trackCount: sequence.tracks.length,
    itemCount: index.itemCount(sequence),
    duration,
    tracks: sequence.tracks.slice(0, MOST_TRACKS).map((track) => ({
      name: track.name,
      kind: track.kind,
      colour: track.colour,
      count: index.itemsOn(track).size,
      slices: filledSlices(index.itemsOn(track), duration),
    })),
    firstItems: firstItems.map((item) => ({
      time: item.time,
      track: index.track(item.track)!.name,
      text: textOf(item).slice(0, LONGEST_TEXT),
    })),
    warnings,
  };
}

function filledSlices(items: Iterable<Item>, duration: Micros): boolean[] {
  const slices = new Array<boolean>(SLICES).fill(false);
  const sliceAt = (time: Micros): number =>
    Math.min(SLICES - 1, Math.floor((time / (duration || 1)) * SLICES));
  for (const item of items) slices.fill(true, sliceAt(item.time), sliceAt(endOf(item)) + 1);
  return slices;
}

function textOf(item: Item): string {
  switch (item.kind) {
    case 'cues':
      return item.label;
    case 'curve':
      return String(item.value ?? '');
    case 'notes':
      return item.feature?.name || `Pitch ${item.pitch}, velocity ${item.velocity}`;
    case 'audio':
      return item.asset;
  }
}
