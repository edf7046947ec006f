import type { Micros } from '../timeline/time';

/** A longer `setTimeout` would overflow, and ring at once. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A source of time that only moves forward. Its zero means nothing. */
export interface Clock {
  now(): Micros;
  /**
   * Calls back once, at `time` or as soon after as it can, and never before returning. Returns a
   * function that cancels the call.
   */
  wakeAt(time: Micros, callback: () => void): () => void;
  /** Only on a clock that may block its thread. */
  readonly runUp?: RunUp | undefined;
}

/**
 * Code runs slowly just after a sleep. With a run-up, that work is done before the time, and only
 * the last step waits for it. Nothing else runs in between, so what was worked out still holds.
 */
export interface RunUp {
  /** About how early `wakeBefore` calls back, at present. */
  readonly length: () => Micros;
  /** As `wakeAt`, but early. The callback must `waitUntil` that time before it returns. */
  readonly wakeBefore: Clock['wakeAt'];
  readonly waitUntil: (time: Micros) => void;
}
