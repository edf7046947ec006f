import { placeItem, type Item, type ItemFields } from '../model/item';
import { pagesOf } from '../model/itemPages';
import { checkCounts, checkNestedAtOnce, checkTexts } from '../model/limitChecks';
import type { Project } from '../model/project';
import { hasReferences } from '../model/references';
import { resourcesSchema, type Resources } from '../model/resources';
import type { Sequence, SequenceId, SequenceSettings } from '../model/sequence';
import { targetsOf } from '../model/targets';
import type { Track, TrackSettings } from '../model/track';
import { nextTrackColour } from '../model/trackColours';
import { unusedName } from '../model/unusedName';
import type { Findings } from './readOptions';

export type LooseTrack = TrackSettings & { items: ItemFields[] };

/** A valid sequence as a file holds it: without keys, and perhaps without ids or colours. */
export type LooseSequence = SequenceSettings & { tracks: LooseTrack[] };

/** What the reader of any format returns. */
export interface Reading {
  readonly sequences: readonly LooseSequence[];
  readonly resources?: Resources;
  readonly findings?: Findings;
  readonly warnings: string[];
}

/** Ids that a counter could come to make. Longer numbers are beyond its reach, and its precision. */
const COUNTED_ID = /^\d{1,15}$/;

/** Gives out keys in the order of the file, and makes the ids and colours that are missing. */
export function assembleProject(
  loose: readonly LooseSequence[],
  resources: Resources = resourcesSchema.parse({}),
): Project {
  const looseTracks = loose.flatMap(({ tracks }) => tracks);
  checkCounts({
    sequences: loose.length,
    tracks: looseTracks.length,
    items: looseTracks.reduce((sum, { items }) => sum + items.length, 0),
  });
  const items: Item[] = [];
  let lastKey = 0;
  let lastId = highestItemId(loose);

  const sequences = withIds(loose).map((sequence): Sequence => {
    const colours = sequence.tracks.flatMap(({ colour }) => (colour ? { colour } : []));
    const tracks = sequence.tracks.map(({ items: contents, ...settings }): Track => {
      const colour = settings.colour ?? nextTrackColour(colours);
      if (!settings.colour) colours.push({ colour });
      const track = { ...settings, key: ++lastKey, colour };
      for (const fields of contents) {
        fields.id ??= String(++lastId);
        items.push(placeItem(fields, ++lastKey, track));
      }
      return track;
    });
    return { ...sequence, tracks };
  });

  for (const part of [resources, sequences]) checkTexts(part);
  for (const item of items) checkTexts(item);
  checkNestedAtOnce(sequences, items.filter(hasReferences));
  return { ...resources, sequences, items: pagesOf(items), nextKey: Math.max(lastKey, lastId) + 1 };
}

/** Gives an id to each sequence that has none. */
export function withIds(loose: readonly LooseSequence[]): (LooseSequence & { id: SequenceId })[] {
  const taken = loose.flatMap(({ id }) => id ?? []);
  return loose.map((sequence) => {
    const id = sequence.id ?? unusedName('main', taken, '-');
    taken.push(id);
    return { ...sequence, id };
  });
}

/** With the ids that jumps name, so that a new cue never takes the place of a deleted one. */
function highestItemId(sequences: readonly LooseSequence[]): number {
  let highest = 0;
  const count = (id: string | undefined): void => {
    if (id !== undefined && COUNTED_ID.test(id)) highest = Math.max(highest, Number(id));
  };
  for (const { tracks, endEvents } of sequences) {
    for (const { cue } of endEvents.flatMap(targetsOf)) count(cue);
    for (const { items } of tracks) {
      for (const item of items) {
        count(item.id);
        if ('actions' in item) for (const { cue } of targetsOf(item)) count(cue);
      }
    }
  }
  return highest;
}
