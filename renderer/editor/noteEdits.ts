import type { Command } from '../../shared/document/commands';
import type { Item, ItemFields, Note } from '../../shared/model/item';
import { Refusal } from '../../shared/model/Refusal';
import { clamp, type Micros } from '../../shared/timeline/time';
import type { Grid } from '../timeline/gridLines';

export const PITCHES = { lowest: 0, highest: 127 } as const;
export const VELOCITIES = { softest: 1, loudest: 127 } as const;

export function notesAmong(items: readonly Item[]): Note[] {
  return items.filter((item) => item.kind === 'notes');
}

export function isPitch(pitch: number): boolean {
  return pitch >= PITCHES.lowest && pitch <= PITCHES.highest;
}

/** All of them or none, so that a chord keeps its shape. */
export function transpose(notes: readonly Note[], semitones: number): Command {
  if (!notes.every(({ pitch }) => isPitch(pitch + semitones))) {
    const limit = semitones > 0 ? 'above G9, the highest' : 'below C-1, the lowest';
    throw new Refusal(`That would take a note ${limit} pitch.`);
  }
  return changeNotes('Transpose', notes, ({ pitch }) => ({ pitch: pitch + semitones }));
}

export function shiftedVelocity({ velocity }: Note, by: number): number {
  return clamp(velocity + by, VELOCITIES.softest, VELOCITIES.loudest);
}

export function shiftVelocities(notes: readonly Note[], by: number): Command {
  return changeNotes('Change', notes, (note) => ({ velocity: shiftedVelocity(note, by) }));
}

export function quantiseStarts(notes: readonly Note[], grid: Grid): Command {
  return changeNotes('Quantise', notes, ({ time }) => ({
    time: grid.timeOf(grid.nearestLine(time)),
  }));
}

/** To whole steps, and at least one. A note that starts on a line then ends exactly on one. */
export function quantiseLengths(notes: readonly Note[], grid: Grid): Command {
  return changeNotes('Quantise', notes, ({ time, duration }) => ({
    duration: lengthOfSteps(grid, time, Math.max(1, grid.nearestLine(duration))),
  }));
}

export function lengthOfSteps(grid: Grid, from: Micros, steps: number): Micros {
  const line = grid.nearestLine(from);
  return grid.timeOf(line + steps) - grid.timeOf(line);
}

/** How much longer the items may be made. Where `growth` would leave nothing of a note, `least` is left. */
export function audibleGrowth(items: readonly Item[], growth: Micros, least: Micros): Micros {
  const shortest = notesAmong(items).reduce(
    (length, { duration }) => (duration > 0 ? Math.min(length, duration) : length),
    Infinity,
  );
  return shortest + growth > 0 ? growth : Math.min(0, least - shortest);
}

function changeNotes(
  verb: 'Change' | 'Transpose' | 'Quantise',
  notes: readonly Note[],
  changesTo: (note: Note) => Partial<ItemFields<'notes'>>,
): Command {
  const items = notes.map((note) => ({ item: note.key, changes: changesTo(note) }));
  return { type: 'changeEachItem', verb, items };
}
