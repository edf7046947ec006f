import { MINUTE, type Micros } from './time';

/** A beat is a quarter note. This divides into sixty-fourths, triplets and fifths. */
export const TICKS_PER_BEAT = 480;

const BARS_PATTERN = /^(\d+)\s*\|\s*(?:(\d+)\s*(?:\|\s*(\d+)?)?)?$/;

export interface Metre {
  /** Beats a minute. */
  readonly tempo: number;
  readonly beatsPerBar: number;
}

/** Bars and beats count from 1 in a position, and from 0 in a length. */
type FirstNumber = 0 | 1;

/** Rounded once, from the start of the sequence, so that error never adds up. */
export function timeOfTick(tick: number, { tempo }: Metre): Micros {
  return Math.round((tick * (MINUTE / TICKS_PER_BEAT)) / tempo);
}

/** With a fraction. */
export function ticksIn(time: Micros, { tempo }: Metre): number {
  return (time * tempo) / (MINUTE / TICKS_PER_BEAT);
}

/** `5|2|240`: bar, beat and the nearest tick. */
export function formatBars(time: Micros, metre: Metre, first: FirstNumber): string {
  const ticks = Math.round(ticksIn(time, metre));
  const beats = Math.floor(ticks / TICKS_PER_BEAT);
  const bar = Math.floor(beats / metre.beatsPerBar) + first;
  const beat = (beats % metre.beatsPerBar) + first;
  return `${bar}|${beat}|${String(ticks % TICKS_PER_BEAT).padStart(3, '0')}`;
}

/** Reads `5|2|240`, `5|2` or `5|`. A length may run over, as in `0|6`; a position must exist. */
export function parseBars(text: string, metre: Metre, first: FirstNumber): Micros | undefined {
  const match = BARS_PATTERN.exec(text);
  if (!match) return undefined;
  const bars = Number(match[1]) - first;
  const beats = Number(match[2] ?? first) - first;
  const ticks = Number(match[3] ?? 0);
  const runsOver = beats >= metre.beatsPerBar || ticks >= TICKS_PER_BEAT;
  if (bars < 0 || beats < 0 || (runsOver && first === 1)) return undefined;
  return timeOfTick((bars * metre.beatsPerBar + beats) * TICKS_PER_BEAT + ticks, metre);
}
