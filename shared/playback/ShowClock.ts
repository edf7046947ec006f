import { SECOND, type Micros } from '../timeline/time';
import type { Clock, RunUp } from './Clock';

/**
 * After a shorter stall every cue still fires, late and in order. No load holds a process up for
 * this long, so it is taken for sleep, and a burst of stale cues would do more harm than a pause.
 */
const LONGEST_STALL: Micros = 10 * SECOND;

interface Alarm {
  readonly time: Micros;
  readonly callback: () => void;
  readonly cancel: () => void;
}

/** The clock that a show runs by. It can stand at the start of a gap, and go over the past again. */
export class ShowClock implements Clock {
  /** Whoever sets this must read the clock far more often than `LONGEST_STALL`. */
  watchesForGaps = false;
  readonly runUp: RunUp | undefined;
  readonly #real: Clock;
  readonly #onGap: (length: Micros) => void;
  readonly #alarms = new Set<Alarm>();
  #lastRead: Micros;
  #standsAt: Micros | undefined;
  #isInGap = false;

  /** During `onGap` the clock still reads as it did before the gap. */
  constructor(real: Clock, onGap: (length: Micros) => void) {
    this.#real = real;
    this.#onGap = onGap;
    this.#lastRead = real.now();
    const { runUp } = real;
    this.runUp = runUp && {
      ...runUp,
      wakeBefore: (time, callback) => this.#setAlarm(time, callback, runUp.wakeBefore),
    };
  }

  now(): Micros {
    if (this.#standsAt !== undefined) return this.#standsAt;
    const now = this.#real.now();
    if (!this.watchesForGaps || now - this.#lastRead <= LONGEST_STALL) {
      return (this.#lastRead = now);
    }
    // The reader may be in the midst of playing, so the news must wait.
    this.#isInGap = true;
    this.#real.wakeAt(now, () => this.settle());
    return (this.#standsAt = this.#lastRead);
  }

  wakeAt(time: Micros, callback: () => void): () => void {
    return this.#setAlarm(time, callback, (at, ring) => this.#real.wakeAt(at, ring));
  }

  #setAlarm(time: Micros, callback: () => void, wake: Clock['wakeAt']): () => void {
    const cancel = wake(time, () => {
      this.settle();
      if (this.#alarms.delete(alarm)) callback();
    });
    const alarm = { time, callback, cancel };
    this.#alarms.add(alarm);
    return () => this.#remove(alarm);
  }

  /** Tells of a gap now, if there has been one. */
  settle(): void {
    this.now();
    if (!this.#isInGap) return;
    this.#isInGap = false;
    try {
      this.#onGap(this.#real.now() - this.#lastRead);
    } finally {
      this.#runOn();
    }
  }

  /** Calls `begin` as if it were `from`, and then rings every alarm from there to the present. */
  replay(from: Micros, begin: () => void): void {
    const present = this.#real.now();
    this.#standsAt = Math.min(from, present);
    try {
      begin();
      for (let next = this.#earliest; next && next.time <= present; next = this.#earliest) {
        this.#remove(next);
        this.#standsAt = Math.max(this.#standsAt, next.time);
        next.callback();
      }
    } finally {
      this.#runOn();
    }
  }

  get #earliest(): Alarm | undefined {
    return [...this.#alarms].sort((a, b) => a.time - b.time)[0];
  }

  #remove(alarm: Alarm): void {
    this.#alarms.delete(alarm);
    alarm.cancel();
  }

  #runOn(): void {
    this.#standsAt = undefined;
    this.#lastRead = this.#real.now();
  }
}
