import { clamp, type Micros } from '../../shared/timeline/time';

/** The longest keeps the spinning to a twentieth of a core at 75 cues a second. */
const LENGTHS = { shortest: 100, first: 300, longest: 700 } as const;
/** These cancel out when one run-up in ten is too short. */
const STEPS = { up: 27, down: 3 } as const;

/**
 * How long before a cue to wake: time enough to wake late, and then to work out an instant with
 * cold caches. What is left over is spent spinning, and computers differ, so it is learned.
 */
export class RunUpLength {
  #length: Micros = LENGTHS.first;

  get length(): Micros {
    return this.#length;
  }

  /** Takes the outcome of one run-up. */
  learn(wasTooShort: boolean): void {
    const step = wasTooShort ? STEPS.up : -STEPS.down;
    this.#length = clamp(this.#length + step, LENGTHS.shortest, LENGTHS.longest);
  }
}
