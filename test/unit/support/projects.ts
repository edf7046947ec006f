import { Document } from '../../../shared/document/Document';
import { placeItem } from '../../../shared/model/item';
import { pagesOf } from '../../../shared/model/itemPages';
import { emptyProject, type Project } from '../../../shared/model/project';
import type { SequenceSettings } from '../../../shared/model/sequence';
import { trackKinds, type TrackSettings } from '../../../shared/model/track';
import { toMicros, toSeconds } from '../../../shared/timeline/time';

export const NO_SELECTION = { sequence: 'main', tracks: [], items: [] };

interface TrackSketch extends Partial<TrackSettings> {
  cues?: string | readonly { time: number; duration: number; label: string; data?: string }[];
}

/** Reads `A@1 B@3+2`: a point at 1 s, and a range of 2 s at 3 s. */
function cuesOf(text: string) {
  return [...text.matchAll(/(\S+)@([\d.]+)(?:\+([\d.]+))?/g)].map(([, label, time, duration]) => ({
    label,
    time: toMicros(Number(time)),
    duration: toMicros(Number(duration ?? 0)),
  }));
}

/** A project with one sequence, `main`. Tracks take the keys 1, 2, … and their cues the next. */
export function projectOf(
  sketches: readonly (string | TrackSketch)[],
  settings: Partial<SequenceSettings> = {},
): Project {
  let nextKey = sketches.length + 1;
  const items = [];
  const tracks = sketches.map((sketch, place) => {
    const { cues = [], ...given } = typeof sketch === 'string' ? { cues: sketch } : sketch;
    const key = place + 1;
    const defaults = trackKinds.cues.settings.parse({ kind: 'cues', name: `Track ${key}` });
    const track = { ...defaults, colour: '#f2b544', ...given, key };
    for (const cue of typeof cues === 'string' ? cuesOf(cues) : cues) {
      items.push(placeItem(cue, nextKey++, track));
    }
    return track;
  });
  const sequence = { ...emptyProject().sequences[0], ...settings, tracks };
  return { ...emptyProject(), sequences: [sequence], items: pagesOf(items), nextKey };
}

/** A document with the project open. `errors` gathers what its listeners throw. */
export function documentOf(project: Project, errors: unknown[] = []): Document {
  const document = new Document((error) => errors.push(error));
  document.open(project);
  return document;
}

/** Each track of the first sequence, in the notation that `projectOf` reads. */
export function sketchOf({ index }: Pick<Document, 'index'>): string[] {
  const cueText = ({ label, time, duration }) =>
    `${label}@${toSeconds(time)}${duration ? `+${toSeconds(duration)}` : ''}`;
  return index.project.sequences[0].tracks.map((track) =>
    index.itemsOn(track).slice().map(cueText).join(' '),
  );
}

/** The keys of the cues whose labels are among these letters. */
export function keysOf({ index }: Pick<Document, 'index'>, letters: string): number[] {
  return index.project.sequences[0].tracks
    .flatMap((track) => index.itemsOn(track).slice())
    .filter((cue) => letters.includes(cue.label))
    .map((cue) => cue.key);
}
