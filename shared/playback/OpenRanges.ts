import type { Span } from '../timeline/span';
import type { Micros } from '../timeline/time';
import { TimeIndex } from '../timeline/TimeIndex';
import type { Lane } from './score';

/** A range that has begun. As a span it is the point at which the range ends. */
export interface OpenRange<T extends Span, Inner> extends Span {
  /** As it was at its `begin`. */
  readonly item: T;
  /** Where it starts now, which an edit may have changed. */
  readonly start: Micros;
  readonly lane: Lane<T>;
  readonly laneOrder: number;
  /** What is playing inside it. */
  readonly inner: readonly Inner[];
}

/**
 * The ranges that are owed an `end`. Every list comes in track order, then by start, then in order
 * of insertion: a saved file keeps that only among items that start together.
 */
export class OpenRanges<T extends Span, Inner> {
  readonly #byKey = new Map<number, OpenRange<T, Inner>>();
  readonly #byEnd = new TimeIndex<OpenRange<T, Inner>>();
  readonly #nesting = new Set<OpenRange<T, Inner>>();

  get nextEnd(): Micros {
    return this.#byEnd.atRank(0)?.time ?? Infinity;
  }

  get all(): OpenRange<T, Inner>[] {
    return inOrder(this.#byKey.values());
  }

  /** Those with something playing inside. */
  get nesting(): OpenRange<T, Inner>[] {
    return this.#nesting.size > 0 ? inOrder(this.#nesting) : [];
  }

  /** Those that have ended by `time`, and those inside which something may have. */
  endingOrNesting(time: Micros): OpenRange<T, Inner>[] {
    if (this.nextEnd > time) return this.nesting;
    return inOrder(new Set([...this.#byEnd.startingIn(-Infinity, time + 1), ...this.#nesting]));
  }

  get(key: number): OpenRange<T, Inner> | undefined {
    return this.#byKey.get(key);
  }

  add(range: OpenRange<T, Inner>): void {
    this.#byKey.set(range.key, range);
    this.#byEnd.add(range);
    if (range.inner.length > 0) this.#nesting.add(range);
  }

  delete(range: OpenRange<T, Inner>): void {
    this.#byKey.delete(range.key);
    this.#byEnd.delete(range);
    this.#nesting.delete(range);
  }
}

function inOrder<R extends OpenRange<Span, unknown>>(ranges: Iterable<R>): R[] {
  return [...ranges].sort(
    (a, b) => a.laneOrder - b.laneOrder || a.start - b.start || a.key - b.key,
  );
}
