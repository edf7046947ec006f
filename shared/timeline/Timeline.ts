import { Listeners } from './Listeners';
import { logError } from './logError';
import { Placements, placementsOf, type Placement } from './Placements';
import { scaled } from './scaled';
import type { Micros } from './time';
import type { TimelineFrame } from './TimelineFrame';
import type { TimelineListener } from './TimelineListener';
import { checkNumber, reachable, TimeScale } from './TimeScale';
import type { TimeUnit } from './TimeUnit';

export interface TimelineOptions {
  /** The unit of every time given and returned. Milliseconds by default. */
  readonly unit?: TimeUnit;
}

/**
 * Events in order of time, and at one time in the order in which they came. Times may hold
 * fractions, and are kept as whole microseconds. Events are compared by identity.
 */
export class Timeline<E = () => void> implements Iterable<TimelineFrame<E>> {
  readonly #scale: TimeScale;
  readonly #placements: Placements<E>;
  readonly #listeners = new Listeners<TimelineListener<E>>(logError);

  /** Given a timeline, makes a shallow copy of it, without its listeners. */
  constructor(source: TimelineOptions | Timeline<E> = {}) {
    if (typeof source !== 'object') {
      throw new TypeError("Give a timeline to copy, or options such as { unit: 'seconds' }.");
    }
    const isCopy = source instanceof Timeline;
    this.#scale = isCopy ? source.#scale : new TimeScale(source.unit);
    this.#placements = new Placements(this.#scale);
    placementsOf.set(this, this.#placements);
    for (const { time, duration, event } of isCopy ? source.#placements.byTime : []) {
      this.#placements.add(time, duration, event);
    }
  }

  /** With a duration the event is a range, which begins and ends. */
  addEvent(time: number, event: E, duration = 0): TimelineFrame<E> {
    const [start, length] = this.#checked(time, event, duration);
    return this.#placements.edit(() => {
      this.#checkVacant(start);
      const oldEnd = this.#askToChange();
      const { frame } = this.#placements.add(start, length, event);
      if (this.#tellDuration(oldEnd)) this.#tellChanged();
      this.#listeners.tell((l) => l.onEventAdded?.(this.#scale.fromMicros(start), event));
      this.#tellChanged();
      return frame;
    });
  }

  /** As `insertAndDelay` if there is an event at `time`, and otherwise as `addEvent`. */
  insert(time: number, interval: number, event: E, duration = 0): TimelineFrame<E> {
    this.#scale.toMicros(interval, 'interval');
    return this.existsAt(time)
      ? this.insertAndDelay(time, interval, event, duration)
      : this.addEvent(time, event, duration);
  }

  /** Delays every event at or after `time` by `interval`, then adds the event. */
  insertAndDelay(time: number, interval: number, event: E, duration = 0): TimelineFrame<E> {
    const [start] = this.#checked(time, event, duration);
    const delay = this.#scale.toMicros(interval, 'interval');
    return this.#placements.edit(() => {
      if (delay === 0) this.#checkVacant(start);
      reachable(this.#placements.byTime.end + delay);
      const oldEnd = this.#askToChange();
      const later = this.#placements.byTime.startingIn(start);
      const moved = later.map((placement) => ({ ...placement, time: placement.time + delay }));
      this.#placements.rearrange(later, moved);
      for (const placement of later) this.#tellShifted(placement, placement.time + delay);
      if (this.#tellDuration(oldEnd)) this.#tellChanged();
      this.#listeners.tell((l) => l.onEventInserted?.(time, interval));
      this.#tellChanged();
      return this.addEvent(time, event, duration);
    });
  }

  /** Moves a frame, or an event's earliest, to `time`. Events that now tie keep their old order. */
  shift(target: TimelineFrame<E> | E, time: number): void {
    const start = this.#scale.toMicros(time);
    this.#placements.edit(() => {
      const { time: from, duration } = this.#required(target);
      if (start !== from) this.#checkVacant(start);
      reachable(start + duration);
      const oldEnd = this.#askToChange();
      const placement = this.#required(target);
      this.#placements.move(placement, start);
      this.#tellShifted(placement, start);
      this.#tellDuration(oldEnd);
      this.#tellChanged();
    });
  }

  /**
   * Multiplies every time and duration, rounding half up to a microsecond. Events that come to
   * share a time become one if `merge` is given; a `TimelineMap` otherwise keeps the first.
   */
  scale(factor: number, merge?: (first: E, second: E) => E): void {
    checkNumber(factor, 'factor');
    if (factor <= 0) throw new RangeError(`The factor must be more than 0: got ${factor}.`);
    const join = merge ?? (this.#placements.isExclusive ? (first: E): E => first : undefined);
    this.#placements.edit(() => {
      reachable(Math.round(this.#placements.byTime.end * factor));
      const oldEnd = this.#askToChange();
      const old = this.#placements.byTime.slice();
      const moved = scaled(old, factor, join);
      this.#placements.rearrange(old, moved);
      const byFrame = new Map(moved.map((placement) => [placement.frame, placement]));
      for (const placement of old) {
        const now = byFrame.get(placement.frame);
        if (now) this.#tellShifted({ ...placement, event: now.event }, now.time);
        else this.#tellRemoved(placement);
      }
      this.#tellDuration(oldEnd);
      this.#tellChanged();
    });
  }

  /** Puts `event` in the place of the first event at `time`. Throws if there is none. */
  replaceEvent(time: number, event: E): void {
    const [start] = this.#checked(time, event, 0);
    this.#placements.edit(() => {
      const old = this.#placements.firstAt(start);
      if (!old) throw new RangeError(`There is no event at ${time} to replace.`);
      this.notifyBeforeEventModified(time, old.event);
      this.#placements.replace(this.#required(old.frame), event);
      this.notifyEventModified(time, event);
    });
  }

  /** Removes a frame, an event's earliest frame, or the first event at a time, if there is one. */
  removeEvent(target: TimelineFrame<E> | E | number): void {
    this.#remove(() => {
      const found =
        typeof target === 'number'
          ? this.#placements.firstAt(this.#scale.nearest(target))
          : this.#placements.find(target);
      return found ? [found] : [];
    });
  }

  removeAll(time: number): void {
    this.#remove(() => this.#placements.byTime.startingAt(this.#scale.nearest(time)));
  }

  clear(): void {
    this.#placements.edit(() => {
      if (this.isEmpty()) return;
      const oldDuration = this.#scale.fromMicros(this.#askToChange());
      this.#placements.clear();
      this.#listeners.tell((l) => l.onDurationChanged?.(oldDuration, 0));
      this.#tellChanged();
      this.#listeners.tell((l) => l.onTimelineCleared?.());
      this.#tellChanged();
    });
  }

  /** The first event at `time`. */
  get(time: number): E | undefined {
    return this.#placements.firstAt(this.#scale.nearest(time))?.event;
  }

  getAll(time: number): E[] {
    return this.#placements.byTime.startingAt(this.#scale.nearest(time)).map(({ event }) => event);
  }

  existsAt(time: number): boolean {
    return this.countAt(time) > 0;
  }

  contains(event: E): boolean {
    return this.#placements.find(event) !== undefined;
  }

  /** The event's earliest time. Throws if it is not on the timeline. */
  timeOf(event: E): number {
    return this.#scale.fromMicros(this.#required(event).time);
  }

  count(): number {
    return this.#placements.byTime.size;
  }

  countAt(time: number): number {
    const start = this.#scale.nearest(time);
    return this.#placements.byTime.rank(start, Infinity) - this.#placements.byTime.rank(start);
  }

  isEmpty(): boolean {
    return this.count() === 0;
  }

  /** The latest end of any event; 0 when empty. */
  getDuration(): number {
    return this.#scale.fromMicros(this.#placements.byTime.end);
  }

  getUnit(): TimeUnit {
    return this.#scale.unit;
  }

  toList(): TimelineFrame<E>[] {
    return this.#placements.byTime.slice().map(({ frame }) => frame);
  }

  /** Goes over the frames that were there when it was called, so a loop may edit the timeline. */
  [Symbol.iterator](): IterableIterator<TimelineFrame<E>> {
    return this.toList().values();
  }

  /** The frames from `time` on, that time included. Each is looked up as it is asked for. */
  *iteratorAt(time: number): IterableIterator<TimelineFrame<E>> {
    const { byTime } = this.#placements;
    let next = byTime.firstFrom(this.#scale.nearest(time));
    for (; next; next = byTime.atRank(byTime.rank(next.time, next.key + 1))) yield next.frame;
  }

  /** Whether both have the same unit, and the same events in the same places and order. */
  equals(other: Timeline<E>): boolean {
    if (!(other instanceof Timeline) || other.getUnit() !== this.getUnit()) return false;
    const [ours, theirs] = [this.toList(), other.toList()];
    const matches = (a: TimelineFrame<E>, b: TimelineFrame<E>): boolean =>
      a.time === b.time && a.duration === b.duration && Object.is(a.event, b.event);
    return ours.length === theirs.length && ours.every((frame, at) => matches(frame, theirs[at]!));
  }

  /** Returns a function that removes the listener again. */
  addListener(listener: TimelineListener<E>): () => void {
    return this.#listeners.add(listener);
  }

  removeListener(listener: TimelineListener<E>): void {
    this.#listeners.remove(listener);
  }

  /** Call this before changing an event in place. It throws if a listener vetoes the change. */
  notifyBeforeEventModified(time: number, event: E): void {
    this.#listeners.ask((l) => l.beforeEventModified?.(time, event));
    this.#askToChange();
  }

  /** Call this after changing an event in place. */
  notifyEventModified(time: number, event: E): void {
    this.#listeners.tell((l) => l.onEventModified?.(time, event));
    this.#tellChanged();
  }

  /** A subclass overrides this to make blank events, for code that does not know their type. */
  createNewEvent(): E {
    throw new TypeError('Only a subclass that overrides createNewEvent can make events.');
  }

  #remove(find: () => Placement<E>[]): void {
    this.#placements.edit(() => {
      if (find().length === 0) return;
      const oldEnd = this.#askToChange();
      for (const { frame } of find()) {
        // A listener may have moved or removed it meanwhile.
        const placement = this.#placements.find(frame);
        if (!placement) continue;
        this.#placements.delete(placement);
        this.#tellRemoved(placement);
        this.#tellChanged();
      }
      if (this.#tellDuration(oldEnd)) this.#tellChanged();
    });
  }

  #checked(time: number, event: E, duration: number): [start: Micros, length: Micros] {
    const start = this.#scale.toMicros(time);
    const length = this.#scale.toMicros(duration, 'duration');
    reachable(start + length);
    if (event == null) throw new TypeError('The event must not be null or undefined.');
    return [start, length];
  }

  #checkVacant(time: Micros): void {
    if (this.#placements.isExclusive && this.#placements.firstAt(time)) {
      throw new RangeError(`There is already an event at ${this.#scale.fromMicros(time)}.`);
    }
  }

  #required(target: TimelineFrame<E> | E): Placement<E> {
    const placement = this.#placements.find(target);
    if (!placement) throw new RangeError('That event is not on this timeline.');
    return placement;
  }

  /** Throws a listener's veto, or returns the timeline's end before the change. */
  #askToChange(): Micros {
    this.#listeners.ask((l) => l.beforeTimelineChanged?.());
    return this.#placements.byTime.end;
  }

  /** Returns whether there was a change to tell of. */
  #tellDuration(oldEnd: Micros): boolean {
    if (oldEnd === this.#placements.byTime.end) return false;
    const [before, after] = [this.#scale.fromMicros(oldEnd), this.getDuration()];
    this.#listeners.tell((l) => l.onDurationChanged?.(before, after));
    return true;
  }

  #tellShifted({ time, event }: Placement<E>, newTime: Micros): void {
    const [from, to] = [this.#scale.fromMicros(time), this.#scale.fromMicros(newTime)];
    this.#listeners.tell((l) => l.onEventShifted?.(from, to, event));
  }

  #tellRemoved({ time, event }: Placement<E>): void {
    this.#listeners.tell((l) => l.onEventRemoved?.(this.#scale.fromMicros(time), event));
  }

  #tellChanged(): void {
    this.#listeners.tell((l) => l.onTimelineChanged?.());
  }
}
