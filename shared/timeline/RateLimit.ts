import { SECOND, type Micros } from './time';

/** Counts happenings a second at a time. */
export class RateLimit {
  readonly #perSecond: number;
  #since: Micros = -Infinity;
  #count = 0;

  constructor(perSecond: number) {
    this.#perSecond = perSecond;
  }

  /** Counts one more, and says whether it is within the limit. */
  admits(now: Micros): boolean {
    if (now - this.#since >= SECOND) this.restart(now);
    return ++this.#count <= this.#perSecond;
  }

  restart(now: Micros): void {
    this.#since = now;
    this.#count = 0;
  }
}
