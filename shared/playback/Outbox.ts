import type { Micros } from '../timeline/time';

/** Calls to a listener, made in order and never inside one another. */
export class Outbox {
  /** The clock time that the listener is hearing about, or is about to; otherwise undefined. */
  instant: Micros | undefined;
  readonly #calls: (() => void)[] = [];
  readonly #onError: (error: unknown) => void;

  /** `onError` is given whatever a call throws. */
  constructor(onError: (error: unknown) => void) {
    this.#onError = onError;
  }

  add(call: () => void): void {
    this.#calls.push(call);
  }

  /** Makes the waiting calls, and those that they add. */
  deliver(instant: Micros): void {
    this.instant = instant;
    for (const call of this.#calls) {
      try {
        call();
      } catch (error) {
        this.report(error);
      }
    }
    this.#calls.length = 0;
    this.instant = undefined;
  }

  report(error: unknown): void {
    try {
      this.#onError(error);
    } catch {
      // There is no one left to tell, and the show must go on.
    }
  }
}
