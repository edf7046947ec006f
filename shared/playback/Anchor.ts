import type { Micros } from '../timeline/time';

/** Absorbs the error of binary fractions, so that 0.1 × 10 µs counts as a whole microsecond. */
const HAIR = 1e-3;

/**
 * Ties a clock to a scheduler's elapsed time. Every conversion starts from this one point, so
 * lateness never adds up.
 */
export class Anchor {
  constructor(
    readonly clockTime: Micros,
    /** May hold a fraction, which a change of rate carries over. */
    readonly elapsed: number,
    readonly rate: number,
  ) {}

  elapsedAt(clockTime: Micros): Micros {
    return Math.floor(this.#exactlyAt(clockTime) + HAIR);
  }

  /** May hold a fraction. */
  clockTimeOf(elapsed: Micros): number {
    return this.clockTime + (elapsed - this.elapsed) / this.rate;
  }

  /** The first whole reading of the clock at which `elapsed` has been reached. */
  wakeTimeOf(elapsed: Micros): Micros {
    return Math.ceil(this.clockTimeOf(elapsed - HAIR / 2));
  }

  withRate(rate: number, clockTime: Micros): Anchor {
    return new Anchor(clockTime, this.#exactlyAt(clockTime), rate);
  }

  #exactlyAt(clockTime: Micros): number {
    return this.elapsed + (clockTime - this.clockTime) * this.rate;
  }
}
