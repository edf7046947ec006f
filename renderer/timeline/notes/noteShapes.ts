import type { Note } from '../../../shared/model/item';
import { endOf } from '../../../shared/timeline/span';
import { clamp, type TimeRange } from '../../../shared/timeline/time';
import type { TimeIndex } from '../../../shared/timeline/TimeIndex';
import type { Lane } from '../lanes/LaneKind';
import type { Mark } from '../marks';
import { noteSummary, type PitchRange } from './noteSummary';

/** With more notes than this in view, they are summed up in columns. */
const MOST_SINGLE_NOTES = 2500;
/** Pixels. */
const COLUMN = 2;
const NARROWEST_NOTE = 3;
const OVERHANG = 20;
/** How many notes are looked for that sound at one instant. */
export const MOST_VOICES = 256;

/** One note, or neighbouring pitches that start within one column. */
export interface NoteShape extends Readonly<PitchRange> {
  readonly left: number;
  readonly right: number;
  readonly velocity: number;
  readonly look: Mark['look'];
}

/** How a set of notes is shown. A note without a look is left out. */
interface Layer {
  readonly notes: TimeIndex<Note>;
  readonly view: TimeRange;
  lookOf(note: Note): Mark['look'] | undefined;
  change(note: Note): Note;
}

/** What to draw, from the back to the front. Its length follows the view's size, not the track's. */
export function noteShapes(lane: Lane<'notes'>): NoteShape[] {
  const { scale, source, track } = lane;
  const { preview, newItem } = source;
  const view = { from: scale.timeAt(-NARROWEST_NOTE), to: scale.timeAt(scale.width) + 1 };
  const leftBehind = preview && (preview.copies ? 'plain' : 'ghost');
  const shapes = shapesOf(lane, {
    notes: lane.items,
    view,
    lookOf: (note) => (source.isSelected(note) ? leftBehind : 'plain'),
    change: (note) => note,
  });

  const selected = source.selected.get(track.key) as TimeIndex<Note> | undefined;
  const [least, most] = preview?.shifts ?? [0, 0];
  const inHand = selected
    ? shapesOf(lane, {
        notes: selected,
        view: { from: view.from - most, to: view.to - least },
        lookOf: () => 'selected',
        change: (note) => (preview?.change(note) ?? note) as Note,
      })
    : [];
  const isDrawing = newItem?.kind === 'notes' && newItem.track === track.key;
  return shapes.concat(inHand, isDrawing ? shapeOf(lane, newItem, 'selected') : []);
}

/** Never too narrow to see or to point at. */
export function edgesOf({ scale }: Lane<'notes'>, note: Note): { left: number; right: number } {
  const xOf = (time: number): number => clamp(scale.xOf(time), -OVERHANG, scale.width + OVERHANG);
  const left = xOf(note.time);
  return { left, right: Math.max(left + NARROWEST_NOTE, xOf(endOf(note))) };
}

function shapesOf(lane: Lane<'notes'>, layer: Layer): NoteShape[] {
  const { notes, view } = layer;
  const oneByOne = (some: readonly Note[]): NoteShape[] => {
    const shapes: NoteShape[] = [];
    for (const note of some) {
      const look = layer.lookOf(note);
      if (look) shapes.push(shapeOf(lane, layer.change(note), look));
    }
    return shapes;
  };
  if (notes.rank(view.to) - notes.rank(view.from) > MOST_SINGLE_NOTES) {
    return columnsOf(lane, layer).concat(oneByOne(longNotes(layer, lane.scale.resolution)));
  }
  const begun = notes.covering(view.from - 1, MOST_VOICES);
  return oneByOne(begun.concat(notes.startingIn(view.from, view.to)));
}

function shapeOf(lane: Lane<'notes'>, note: Note, look: Mark['look']): NoteShape {
  const { pitch, velocity } = note;
  const { left, right } = edgesOf(lane, note);
  return { left, right, low: pitch, high: pitch, velocity, look };
}

function columnsOf({ scale }: Lane<'notes'>, layer: Layer): NoteShape[] {
  const { notes, view } = layer;
  let rank = notes.rank(view.from);
  const shapes: NoteShape[] = [];
  for (const { first, last, size } of notes.clusters(
    view.from,
    view.to,
    COLUMN * scale.resolution,
  )) {
    const { pitches, velocity } = noteSummary(notes, rank, (rank += size));
    // Where only some are selected, the column stays and the selection is drawn over it.
    const look = layer.lookOf(first) === layer.lookOf(last) ? layer.lookOf(first) : 'plain';
    if (!look) continue;
    const shown = layer.change(first);
    const rise = shown.pitch - first.pitch;
    const left = Math.floor(scale.xOf(shown.time));
    const right = Math.max(left + COLUMN, Math.floor(scale.xOf(layer.change(last).time)));
    const strongest = velocity + shown.velocity - first.velocity;
    for (const { low, high } of pitches) {
      shapes.push({ left, right, low: low + rise, high: high + rise, velocity: strongest, look });
    }
  }
  return shapes;
}

/** The notes that reach well beyond their column, found by looking at every few pixels. */
function longNotes({ notes, view }: Layer, resolution: number): Note[] {
  const stride = Math.ceil(2 * COLUMN * resolution);
  const found = new Set<Note>();
  for (let time = view.from; time < view.to && found.size < MOST_SINGLE_NOTES; time += stride) {
    for (const note of notes.covering(time, MOST_VOICES)) {
      if (note.duration >= stride) found.add(note);
    }
  }
  return [...found];
}
