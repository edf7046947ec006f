import type { Micros } from '../../shared/timeline/time';

/** Evenly spaced lines in time, numbered from 0. */
export interface Grid {
  /** The spacing, in words. */
  readonly name: string;
  timeOf(line: number): Micros;
  nearestLine(time: Micros): number;
  /** One step from `time`, which keeps a time that is on the grid on it. */
  stepFrom(time: Micros, direction: -1 | 1): Micros;
}

export interface RulerMarks {
  readonly grid: Grid;
  /** Every so many lines there is a long one, with a label. */
  readonly labelEvery: number;
  /** Set if every line runs down through the lanes: every so many is a stronger one, on a bar. */
  readonly barEvery?: number;
  label(time: Micros): string;
}
