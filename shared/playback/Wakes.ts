import type { Micros } from '../timeline/time';
import type { Clock, RunUp } from './Clock';
import { Ticks } from './Ticks';

export interface Ticking {
  /** Clock time between ticks, which may hold a fraction. */
  readonly interval: number;
  /** How long a tick may be put off, so that it shares an event's wake. */
  readonly patience?: Micros;
}

/** However impatient, a tick that would come this shortly before an event comes after it. */
const TICK_CLEARANCE: Micros = 500;

/** Has a clock wake a transport for its next event or its next tick, whichever is first. */
export class Wakes {
  readonly #clock: Clock;
  readonly #runUp: RunUp | undefined;
  readonly #onWake: (now: Micros) => void;
  #ticks: Ticks | undefined;
  #patience: Micros = 0;
  #cancel: (() => void) | undefined;

  /** With `runUp`, `onWake` is called just before an event, and given the event's time. */
  constructor(clock: Clock, runUp: RunUp | undefined, onWake: (now: Micros) => void) {
    this.#clock = clock;
    this.#runUp = runUp;
    this.#onWake = onWake;
  }

  get tickInterval(): number | undefined {
    return this.#ticks?.interval;
  }

  /** Ticks start again from `now` only if their interval changes. */
  setTicking(ticking: Ticking | undefined, now: Micros): void {
    if (ticking?.interval !== this.tickInterval) {
      this.#ticks = ticking && new Ticks(ticking.interval, now);
    }
    this.#patience = ticking?.patience ?? 0;
  }

  restartTicks(first: Micros): void {
    this.#ticks &&= new Ticks(this.#ticks.interval, first);
  }

  isTickDue(now: Micros): boolean {
    return this.#nextTick <= now;
  }

  passTick(now: Micros): void {
    this.#ticks?.pass(now);
  }

  /** In place of any wake that is waiting. `event` is a clock time, or Infinity. */
  plan(event: Micros): void {
    this.cancel();
    const clock = this.#clock;
    const clearance = TICK_CLEARANCE + this.#patience + (this.#runUp?.length() ?? 0);
    const isTickNext = this.#nextTick + clearance < event;
    const time = Math.max(isTickNext ? this.#nextTick : event, clock.now() + 1);
    if (time === Infinity) return;
    this.#cancel =
      this.#runUp && !isTickNext
        ? this.#runUp.wakeBefore(time, () => this.#onWake(Math.max(time, clock.now())))
        : clock.wakeAt(time, () => this.#onWake(clock.now()));
  }

  cancel(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }

  get #nextTick(): Micros {
    return this.#ticks?.next ?? Infinity;
  }
}
