import { placementsOf } from './Placements';
import { Timeline, type TimelineOptions } from './Timeline';

/** A timeline with at most one event at any time: adding or shifting onto another throws. */
export class TimelineMap<E = () => void> extends Timeline<E> {
  /** Given a timeline, makes a shallow copy of it, and throws if two of its events tie. */
  constructor(source: TimelineOptions | Timeline<E> = {}) {
    super(source);
    const tied = this.toList().find(({ time }, at, frames) => frames[at + 1]?.time === time);
    if (tied) throw new RangeError(`There is more than one event at ${tied.time}.`);
    placementsOf.get(this)!.isExclusive = true;
  }

  /** The events by their times, in order. */
  toMap(): Map<number, E> {
    return new Map(this.toList().map(({ time, event }) => [time, event]));
  }
}
