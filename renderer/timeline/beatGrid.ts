import {
  formatBars,
  TICKS_PER_BEAT,
  ticksIn,
  timeOfTick,
  type Metre,
} from '../../shared/timeline/bars';
import type { Micros } from '../../shared/timeline/time';
import type { Grid, RulerMarks } from './gridLines';

const BEAT = TICKS_PER_BEAT;

/** In ticks. */
const NOTE_LENGTHS = {
  '1/4': BEAT,
  '1/8': BEAT / 2,
  '1/16': BEAT / 4,
  '1/4 triplet': (2 * BEAT) / 3,
  '1/8 triplet': BEAT / 3,
  '1/16 triplet': BEAT / 6,
} as const;

export type NoteValue = '1 bar' | keyof typeof NOTE_LENGTHS;

export const NOTE_VALUES = ['1 bar', ...Object.keys(NOTE_LENGTHS)] as readonly NoteValue[];

/** Pixels from one line or label to the next, at least. */
const ROOM = { line: 12, label: 72 } as const;

export function isNoteValue(step: unknown): step is NoteValue {
  return NOTE_VALUES.some((value) => value === step);
}

export function noteValueGrid(value: NoteValue, metre: Metre): Grid {
  const ticks = value === '1 bar' ? BEAT * metre.beatsPerBar : NOTE_LENGTHS[value];
  return { ...tickGrid(ticks, metre), name: value };
}

/** Halves of a beat, beats, bars and doublings of a bar: the finest that the zoom has room for. */
export function barMarks(metre: Metre, resolution: number): RulerMarks {
  const bar = BEAT * metre.beatsPerBar;
  const finestFor = (pixels: number): number => {
    const least = ticksIn(pixels * resolution, metre);
    const withinBar = [16, 8, 4, 2, 1].map((parts) => BEAT / parts).find((step) => step >= least);
    return withinBar ?? bar * 2 ** Math.max(0, Math.ceil(Math.log2(least / bar)));
  };
  const [line, label] = [finestFor(ROOM.line), finestFor(ROOM.label)];
  return {
    grid: tickGrid(line, metre),
    labelEvery: label / line,
    barEvery: (line < bar ? bar : label) / line,
    label: (time) => formatBars(time, metre, 1).replace(/(\|1)?\|000$/, ''),
  };
}

export function tickGrid(ticks: number, metre: Metre): Grid {
  const timeOf = (line: number): Micros => timeOfTick(line * ticks, metre);
  const nearestLine = (time: Micros): number => Math.round(ticksIn(time, metre) / ticks);
  const bars = ticks / (BEAT * metre.beatsPerBar);
  return {
    name: bars < 1 ? `1/${(4 * BEAT) / ticks}` : `${bars} ${bars === 1 ? 'bar' : 'bars'}`,
    timeOf,
    nearestLine,
    stepFrom: (time, direction) =>
      timeOf(nearestLine(time) + direction) - timeOf(nearestLine(time)),
  };
}
