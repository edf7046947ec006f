import type { Micros } from '../timeline/time';

/** A source of time that only moves forward. Its zero means nothing. */
export interface Clock {
  now(): Micros;
  /**
   * Calls back once, at `time` or as soon after as it can, and never before returning. Returns a
   * function that cancels the call.
   */
  wakeAt(time: Micros, callback: () => void): () => void;
}
