import { LONGEST_TIMER_MS, type Clock } from '../playback/Clock';
import { MILLISECOND } from '../timeline/time';

// Node and browsers both have these.
declare const performance: { now(): number };
declare function setTimeout(callback: () => void, delayMs: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** Real time. It never blocks, and so wakes a millisecond or so late. */
export const systemClock: Clock = {
  now: () => Math.floor(performance.now() * MILLISECOND),

  wakeAt(time, callback) {
    let timer: unknown;
    const wait = (): void => {
      const delayMs = Math.max(0, Math.ceil((time - systemClock.now()) / MILLISECOND));
      // A timer may ring a little early.
      const ring = (): void => (systemClock.now() < time ? wait() : callback());
      timer = setTimeout(ring, Math.min(delayMs, LONGEST_TIMER_MS));
    };
    wait();
    return () => clearTimeout(timer);
  },
};
