import type { Span } from '../timeline/span';
import type { Micros } from '../timeline/time';
import { TimeIndex } from '../timeline/TimeIndex';

/** What a timer does once it has started. */
export interface TimerPlan {
  /** Infinity for a timer that only waits for its signal. */
  readonly delay: Micros;
  readonly interval: Micros;
  /** From its first run to its end. */
  readonly length: Micros;
  readonly run?: () => void;
  /** Ends the timer, unless `accept` returns false. */
  readonly signal?: string;
  readonly accept?: (detail: unknown) => boolean | void;
}

/** As a span, it is the point at which the timer next needs attention. */
interface TimerState extends Span {
  readonly plan: TimerPlan;
  /** Undefined while it waits for the timer before it. */
  readonly firstRun?: Micros;
  readonly successors: readonly number[];
}

export interface SavedTimers {
  readonly playhead: Micros;
  readonly states: readonly TimerState[];
}

/** A frame's timers, in order of due time and then of creation. It has no clock. */
export class TimerQueue {
  playhead: Micros = 0;
  /** States are replaced, never changed, so that saving them is a shallow copy. */
  readonly #states = new Map<number, TimerState>();
  readonly #byTime = new TimeIndex<TimerState>();
  readonly #report: (error: unknown) => void;
  #timersMade = 0;
  #restorations = 0;

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  get size(): number {
    return this.#states.size;
  }

  get nextDue(): Micros {
    return this.#byTime.atRank(0)?.time ?? Infinity;
  }

  has(key: number): boolean {
    return this.#states.has(key);
  }

  /** Starts the timer when the one with the key `after` ends, or now. Returns its key. */
  add(plan: TimerPlan, after?: number): number {
    const key = ++this.#timersMade;
    const predecessor = after === undefined ? undefined : this.#states.get(after);
    this.#set({ key, time: Infinity, duration: 0, plan, successors: [] });
    if (predecessor) this.#set({ ...predecessor, successors: [...predecessor.successors, key] });
    else this.#start(key);
    return key;
  }

  end(key: number): void {
    const state = this.#states.get(key);
    if (!state) return;
    this.#states.delete(key);
    this.#byTime.delete(state);
    for (const successor of state.successors) this.#start(successor);
  }

  /** Runs the earliest timer. It stays due while it runs, so a snapshot that it takes replays it. */
  runNext(): void {
    const { key, time, plan, firstRun = 0 } = this.#byTime.atRank(0)!;
    const restorations = this.#restorations;
    this.playhead = time;
    if ((time - firstRun) % plan.interval === 0) this.#attempt(plan.run);
    const state = this.#states.get(key);
    if (!state || restorations !== this.#restorations) return;
    const end = firstRun + plan.length;
    if (time === end) this.end(key);
    else this.#set({ ...state, time: Math.min(time + plan.interval, end) });
  }

  /** Only the timers that were already listening hear it. */
  signal(name: string, detail: unknown): void {
    const restorations = this.#restorations;
    const listening = [...this.#states.values()].filter(
      ({ plan, firstRun }) => plan.signal === name && firstRun !== undefined,
    );
    for (const { key, plan } of listening) {
      const isAccepted = this.has(key) && this.#attempt(() => plan.accept?.(detail)) !== false;
      if (restorations !== this.#restorations) return;
      if (isAccepted) this.end(key);
    }
  }

  save(): SavedTimers {
    return { playhead: this.playhead, states: [...this.#states.values()] };
  }

  restore({ playhead, states }: SavedTimers): void {
    this.#restorations++;
    this.playhead = playhead;
    this.#states.clear();
    this.#byTime.reset([]);
    for (const state of states) this.#set(state);
  }

  #start(key: number): void {
    const state = this.#states.get(key);
    if (!state) return;
    const firstRun = this.playhead + state.plan.delay;
    this.#set({ ...state, firstRun, time: firstRun });
  }

  #set(state: TimerState): void {
    const old = this.#states.get(state.key);
    if (old && old.time < Infinity) this.#byTime.delete(old);
    this.#states.set(state.key, state);
    if (state.time < Infinity) this.#byTime.add(state);
  }

  /** A callback that throws is reported, and counts as having returned false. */
  #attempt(callback: (() => unknown) | undefined): unknown {
    try {
      return callback?.();
    } catch (error) {
      this.#report(error);
      return false;
    }
  }
}
