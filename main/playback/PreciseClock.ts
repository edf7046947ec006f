import type { Clock, RunUp } from '../../shared/playback/Clock';
import { MILLISECOND, type Micros } from '../../shared/timeline/time';

/** Timers run about a millisecond late, so they are set for this long before the time. */
const TIMER_MARGIN: Micros = 2 * MILLISECOND;
/** A sleeping thread wakes a little late too, so it spins through this last stretch. */
const SLEEP_MARGIN: Micros = 100;
/** Time enough to wake late, and then to work out an instant with cold caches. */
const RUN_UP: Micros = 350;
/** A longer timer would overflow, and ring at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

/**
 * Wakes within microseconds: by a timer, then a sleep, then a spin. It blocks its thread for at
 * most 3 ms, and lets the event loop turn before every call, so messages are always answered.
 */
export class PreciseClock implements Clock {
  readonly runUp: RunUp = {
    length: RUN_UP,
    wakeBefore: (time, callback) => this.#wakeNear(time, RUN_UP, callback),
    waitUntil: (time) => this.#spinUntil(time),
  };

  now(): Micros {
    return Number(process.hrtime.bigint() / 1_000n);
  }

  wakeAt(time: Micros, callback: () => void): () => void {
    return this.#wakeNear(time, SLEEP_MARGIN, () => {
      this.#spinUntil(time);
      callback();
    });
  }

  #wakeNear(time: Micros, margin: Micros, callback: () => void): () => void {
    let timer: NodeJS.Timeout | undefined;
    let immediate: NodeJS.Immediate | undefined;

    const approach = (): void => {
      const delayMs = this.#timerDelayMs(time);
      if (delayMs > 0) {
        timer = setTimeout(approach, delayMs);
      } else {
        this.#sleepUntil(time - margin);
        callback();
      }
    };

    const delayMs = this.#timerDelayMs(time);
    if (delayMs > 0) timer = setTimeout(approach, delayMs);
    else immediate = setImmediate(approach);

    return () => {
      clearTimeout(timer);
      clearImmediate(immediate);
    };
  }

  #timerDelayMs(time: Micros): number {
    return Math.min(Math.floor((time - TIMER_MARGIN - this.now()) / MILLISECOND), LONGEST_TIMER_MS);
  }

  #sleepUntil(time: Micros): void {
    const sleep = time - this.now();
    if (sleep > 0) Atomics.wait(neverSignalled, 0, 0, sleep / MILLISECOND);
  }

  #spinUntil(time: Micros): void {
    while (this.now() < time);
  }
}
