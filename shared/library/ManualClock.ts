import { VirtualClock } from '../playback/VirtualClock';
import { TimeScale, type TimeUnit } from '../timeline/TimeScale';
import { virtualClocks } from './clockBehind';

/** A clock for tests and offline rendering. It starts at 0, and moves only when it is told to. */
export class ManualClock {
  readonly #clock = new VirtualClock();
  readonly #scale: TimeScale;
  /** Unrounded, so that sixty steps of 1/60 make exactly 1. */
  #total = 0;
  #isAdvancing = false;

  /** The unit is milliseconds by default, and need not be that of the players on it. */
  constructor({ unit }: { readonly unit?: TimeUnit } = {}) {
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
