import type { Span } from './span';
import type { Micros } from './time';
import { TimeIndex } from './TimeIndex';
import type { TimelineFrame } from './TimelineFrame';
import type { TimeScale } from './TimeScale';

export interface Placement<E> extends Span {
  readonly event: E;
  readonly frame: TimelineFrame<E>;
}

/** Must call `change` once, before it returns. */
type Follower = (change: () => void) => void;

/** How a player or a subclass reaches a timeline's placements, which are no part of its public face. */
export const placementsOf = new WeakMap<object, Placements<unknown>>();

/** A timeline's contents, found by time, by event or by frame in O(log n). */
export class Placements<E> {
  readonly byTime = new TimeIndex<Placement<E>>();
  /** Players, each of which wraps every edit so as to take it up. */
  readonly followers = new Set<Follower>();
  /** At most one may start at any time. The timeline sees to that. */
  isExclusive = false;
  readonly #byEvent = new Map<unknown, TimeIndex<Placement<E>>>();
  readonly #byFrame = new Map<unknown, Placement<E>>();
  readonly #scale: TimeScale;
  #keysMade = 0;

  constructor(scale: TimeScale) {
    this.#scale = scale;
  }

  firstAt(time: Micros): Placement<E> | undefined {
    const first = this.byTime.firstFrom(time);
    return first?.time === time ? first : undefined;
  }

  /** The placement of this frame, or the earliest of this event. */
  find(target: unknown): Placement<E> | undefined {
    return this.#byFrame.get(target) ?? this.#byEvent.get(target)?.atRank(0);
  }

  /** Runs `change` inside every follower. What it throws reaches the caller, not them. */
  edit<Result>(change: () => Result): Result {
    let outcome!: { result: Result } | { error: unknown };
    let run = (): void => {
      try {
        outcome = { result: change() };
      } catch (error) {
        outcome = { error };
      }
    };
    for (const follower of this.followers) run = follower.bind(undefined, run);
    run();
    if ('error' in outcome) throw outcome.error;
    return outcome.result;
  }

  add(time: Micros, duration: Micros, event: E): Placement<E> {
    const frame = { time: 0, duration: 0, event };
    return this.#put({ key: ++this.#keysMade, time, duration, event, frame });
  }

  delete(placement: Placement<E>): void {
    const ofEvent = this.#byEvent.get(placement.event);
    ofEvent?.delete(placement);
    if (ofEvent?.size === 0) this.#byEvent.delete(placement.event);
    this.#byFrame.delete(placement.frame);
    this.byTime.delete(placement);
  }

  clear(): void {
    this.byTime.reset([]);
    this.#byEvent.clear();
    this.#byFrame.clear();
  }

  replace(placement: Placement<E>, event: E): void {
    this.delete(placement);
    this.#put({ ...placement, event });
  }

  /** Lands before what is at `time` if it comes from earlier, and after that if from later. */
  move(placement: Placement<E>, time: Micros): void {
    this.delete(placement);
    let { key } = placement;
    const tiesBefore = this.byTime.rank(time, key) - this.byTime.rank(time);
    const tiesAfter = this.byTime.rank(time, Infinity) - this.byTime.rank(time, key);
    if (time > placement.time && tiesBefore > 0) key = -++this.#keysMade;
    if (time < placement.time && tiesAfter > 0) key = ++this.#keysMade;
    this.#put({ ...placement, key, time });
  }

  /** Swaps placements for `moved`, which are in order and keep that order where they now tie. */
  rearrange(old: readonly Placement<E>[], moved: readonly Placement<E>[]): void {
    for (const placement of old) this.delete(placement);
    let previous: Placement<E> | undefined;
    for (const placement of moved) {
      const wouldOvertake = previous?.time === placement.time && previous.key > placement.key;
      previous = this.#put(wouldOvertake ? { ...placement, key: ++this.#keysMade } : placement);
    }
  }

  #put(placement: Placement<E>): Placement<E> {
    const { event, frame } = placement;
    const time = this.#scale.fromMicros(placement.time);
    Object.assign(frame, { time, duration: this.#scale.fromMicros(placement.duration), event });
    if (!this.#byEvent.has(event)) this.#byEvent.set(event, new TimeIndex());
    this.#byEvent.get(event)!.add(placement);
    this.#byFrame.set(frame, placement);
    this.byTime.add(placement);
    return placement;
  }
}
