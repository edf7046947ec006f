import type { Micros } from '../timeline/time';

/** A steady grid of clock times. Each is worked out from the first, so rounding never adds up. */
export class Ticks {
  readonly #first: Micros;
  #count = 0;

  /** `interval` may hold a fraction. */
  constructor(
    readonly interval: number,
    first: Micros,
  ) {
    if (!(interval >= 1 && interval < Infinity)) {
      throw new RangeError('Ticks must be at least a microsecond apart.');
    }
    this.#first = first;
  }

  get next(): Micros {
    return this.#first + Math.round(this.#count * this.interval);
  }

  /** Moves on to the first tick after `now`, skipping any that were missed. */
  pass(now: Micros): void {
    this.#count = Math.floor((now - this.#first) / this.interval);
    while (this.next <= now) this.#count++;
  }
}
