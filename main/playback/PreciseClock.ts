import { LONGEST_TIMER_MS, type Clock, type RunUp } from '../../shared/playback/Clock';
import { MILLISECOND, SECOND, type Micros } from '../../shared/timeline/time';
import { RunUpLength } from './RunUpLength';

/** Timers run a millisecond or two late, so they are set for this long before the time. */
const TIMER_MARGIN: Micros = 3 * MILLISECOND;
/** After so many calls with no sleep between, the next waits a millisecond and does more at once. */
const MOST_RESTLESS_CALLS = 8;

const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

/**
 * Wakes within microseconds: by a timer, then a sleep, then a spin. It blocks its thread for at
 * most 4 ms, and lets the event loop turn before every call, so messages are always answered.
 */
export class PreciseClock implements Clock {
  readonly #runUp = new RunUpLength();
  #restlessCalls = 0;
  /** The time that a run-up leads to, from a sleep until the work is done and the wait begins. */
  #runsUpTo: Micros | undefined;

  readonly runUp: RunUp = {
    length: () => this.#runUp.length,
    wakeBefore: (time, callback) =>
      this.#wakeNear(time, this.#runUp.length, () => {
        this.#runsUpTo = this.#restlessCalls === 0 ? time : undefined;
        callback();
        this.#runsUpTo = undefined;
      }),
    waitUntil: (time) => {
      if (this.#runsUpTo !== undefined) this.#runUp.learn(this.now() > this.#runsUpTo);
      this.#runsUpTo = undefined;
      this.#spinUntil(time);
    },
  };

  now(): Micros {
    const time = process.hrtime();
    return time[0] * SECOND + Math.floor(time[1] / 1_000);
  }

  /** For curve samples and time-outs, which are not worth a spin. Cues use `runUp`. */
  wakeAt(time: Micros, callback: () => void): () => void {
    return this.#wakeNear(time, 0, () => {
      this.#spinUntil(time);
      callback();
    });
  }

  #wakeNear(time: Micros, margin: Micros, callback: () => void): () => void {
    const wakeTime = time - margin;
    let timer: NodeJS.Timeout | undefined;
    let immediate: NodeJS.Immediate | undefined;

    const approach = (): void => {
      const delayMs = this.#timerDelayMs(time);
      if (delayMs > 0) {
        timer = setTimeout(approach, delayMs);
      } else {
        timer = immediate = undefined;
        this.#restlessCalls = wakeTime > this.now() ? 0 : this.#restlessCalls + 1;
        this.#sleepUntil(wakeTime);
        callback();
      }
    };

    const needsRest = this.#restlessCalls >= MOST_RESTLESS_CALLS;
    if (needsRest) this.#restlessCalls = 0;
    const delayMs = Math.max(this.#timerDelayMs(time), needsRest ? 1 : 0);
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
