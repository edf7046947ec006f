import type { Span } from '../timeline/span';
import type { Micros } from '../timeline/time';
import { TimeIndex } from '../timeline/TimeIndex';
import type { Clock } from './Clock';

interface Alarm extends Span {
  readonly callback: () => void;
}

/** A clock that moves only when it is told to, and is never late unless it is told to stall. */
export class VirtualClock implements Clock {
  #now: Micros = 0;
  #alarmsSet = 0;
  readonly #alarms = new TimeIndex<Alarm>();

  now(): Micros {
    return this.#now;
  }

  wakeAt(time: Micros, callback: () => void): () => void {
    const alarm = { key: this.#alarmsSet++, time, duration: 0, callback };
    this.#alarms.add(alarm);
    return () => this.#alarms.delete(alarm);
  }

  /** Moves on, stopping at each alarm on the way. */
  advance(by: Micros): void {
    const target = this.#now + by;
    while (this.ringNext(target));
    this.#now = Math.max(this.#now, target);
  }

  /** Moves on without ringing anything, as when the process is held up. */
  stall(by: Micros): void {
    this.#now += by;
  }

  /** Moves to the next alarm and rings it. Returns false if there is none by `latest`. */
  ringNext(latest: Micros = Infinity): boolean {
    const alarm = this.#alarms.atRank(0);
    if (!alarm || alarm.time > latest) return false;
    this.#alarms.delete(alarm);
    this.#now = Math.max(this.#now, alarm.time);
    alarm.callback();
    return true;
  }
}
