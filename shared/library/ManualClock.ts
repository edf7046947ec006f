import { VirtualClock } from '../playback/VirtualClock';
import { TimeScale } from '../timeline/TimeScale';
import type { TimeUnit } from '../timeline/TimeUnit';
import { virtualClocks } from './clockBehind';

export interface ManualClockOptions {
  /** Milliseconds by default. It need not be that of the players on the clock. */
  readonly unit?: TimeUnit;
}

/** A clock for tests and offline rendering. It starts at 0, and moves only when it is told to. */
export class ManualClock {
  readonly #clock = new VirtualClock();
  readonly #scale: TimeScale;
  /** Unrounded, so that sixty steps of 1/60 make exactly 1. */
  #total = 0;
  #isAdvancing = false;

  constructor({ unit }: ManualClockOptions = {}) {
    this.#scale = new TimeScale(unit);
    virtualClocks.set(this, this.#clock);
  }

  now(): number {
    return this.#scale.fromMicros(this.#clock.now());
  }

  /** Moves on, and before it returns plays all that falls due, each thing at its own time. */
  advance(amount: number): void {
    this.#scale.toMicros(amount, 'amount');
    if (this.#isAdvancing) throw new Error('The clock cannot be advanced by something it plays.');
    this.#total += amount;
    this.#isAdvancing = true;
    try {
      this.#clock.advance(this.#scale.nearest(this.#total) - this.#clock.now());
    } finally {
      this.#isAdvancing = false;
    }
  }
}
