/** Whole microseconds: every time inside the program. */
export type Micros = number & { readonly unit?: 'micros' };

/** Seconds: every time in a file or on the command line. */
export type Seconds = number & { readonly unit?: 'seconds' };

export const MILLISECOND: Micros = 1_000;
export const SECOND: Micros = 1_000_000;
export const MINUTE: Micros = 60 * SECOND;
export const HOUR: Micros = 60 * MINUTE;

/** The latest time in a sequence. Up to here, microseconds survive the trip through seconds. */
export const LATEST_TIME: Micros = 10_000 * HOUR;

/** A stretch of time that includes `from` and excludes `to`. */
export interface TimeRange {
  readonly from: Micros;
  readonly to: Micros;
}

export function toMicros(seconds: Seconds): Micros {
  // Adding zero turns -0 into 0.
  return Math.round(seconds * SECOND) + 0;
}

export function toSeconds(micros: Micros): Seconds {
  return micros / SECOND;
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}
