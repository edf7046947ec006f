import { byTime, endOf, type Span } from './span';
import {
  buildTree,
  locate,
  rankIn,
  tallyInto,
  withoutSpan,
  withSpan,
  type SpanNode,
  type Tally,
} from './spanTree';
import type { Micros } from './time';

/** Spans that start too close together to tell apart. */
export interface Cluster<T> {
  readonly first: T;
  readonly last: T;
  readonly size: number;
  readonly end: Micros;
}

/** A track is drawn twice: in its lane, and in the overview. */
const KEPT_CLUSTERINGS = 2;

/** Of any kind of span, so that an index of cues can still stand for one of spans. */
type Test = (span: never) => boolean;

/**
 * Spans in order of time, then key. Adding, deleting and finding cost O(log n), and a query costs
 * that plus what it returns. Do not change the index while iterating over it.
 */
export class TimeIndex<T extends Span> implements Iterable<T> {
  #root: SpanNode<T> | undefined;
  readonly #subsets = new Map<Test, TimeIndex<T>>();
  /** The latest answers of `clusters`, so that an edit costs the other tracks nothing. */
  #clusterings: { question: string; answer: readonly Cluster<T>[] }[] = [];

  constructor(spans: Iterable<T> = []) {
    this.reset(spans);
  }

  get size(): number {
    return this.#root?.size ?? 0;
  }

  /** The latest end of any span; 0 when empty. */
  get end(): Micros {
    return this.#root?.end ?? 0;
  }

  reset(spans: Iterable<T>): void {
    this.#root = buildTree([...spans].sort(byTime));
    this.#subsets.clear();
    this.#clusterings = [];
  }

  add(span: T): void {
    this.#root = withSpan(this.#root, span);
    this.#clusterings = [];
    for (const [belongs, subset] of this.#subsets) if (belongs(span as never)) subset.add(span);
  }

  /** Deletes the span that has this one's time and key. */
  delete(span: Span): void {
    this.#root &&= withoutSpan(this.#root, span);
    this.#clusterings = [];
    for (const subset of this.#subsets.values()) subset.delete(span);
  }

  /**
   * The spans that pass a test. They are picked out once for each function and then kept up to
   * date, so pass the same function every time, and ask again after a change.
   */
  where(belongs: (span: T) => boolean): TimeIndex<T> {
    if (!this.#subsets.has(belongs)) {
      this.#subsets.set(belongs, new TimeIndex(this.slice().filter(belongs)));
    }
    return this.#subsets.get(belongs)!;
  }

  /** Totals the spans from one rank up to, and without, another: in O(log n) after the first time. */
  total<Total>(tally: Tally<T, Total>, from = 0, to = this.size): Total {
    return this.#root ? tallyInto(tally.empty(), tally, this.#root, from, to) : tally.empty();
  }

  /** How many spans start before `time`, or at it with a key below `key`. */
  rank(time: Micros, key = -Infinity): number {
    return this.#root ? rankIn(this.#root, { time, key }) : 0;
  }

  atRank(rank: number): T | undefined {
    if (!this.#root || rank < 0 || rank >= this.size) return undefined;
    const [leaf, slot] = locate(this.#root, rank);
    return leaf.spans[slot];
  }

  firstFrom(time: Micros): T | undefined {
    return this.atRank(this.rank(time));
  }

  lastBefore(time: Micros): T | undefined {
    return this.atRank(this.rank(time) - 1);
  }

  /** The spans from one rank up to, and without, another. */
  slice(from = 0, to = this.size): T[] {
    const spans: T[] = [];
    const limit = Math.min(to, this.size);
    for (let rank = Math.max(0, from); this.#root && rank < limit;) {
      const [leaf, first] = locate(this.#root, rank);
      for (let slot = first; slot < leaf.size && rank < limit; slot++, rank++) {
        spans.push(leaf.spans[slot]!);
      }
    }
    return spans;
  }

  /** The spans that start in `[from, to)`. */
  startingIn(from: Micros, to: Micros = Infinity): T[] {
    return this.slice(this.rank(from), this.rank(to));
  }

  startingAt(time: Micros): T[] {
    return this.slice(this.rank(time), this.rank(time, Infinity));
  }

  /** The ranges that have begun at `time` and not ended: the latest to start, if over `limit`. */
  covering(time: Micros, limit = Infinity): T[] {
    const found: T[] = [];
    const search = (node: SpanNode<T>): void => {
      if (node.first.time > time || node.end <= time) return;
      const count = node.spans?.length ?? node.children?.length ?? 0;
      for (let slot = count - 1; slot >= 0 && found.length < limit; slot--) {
        const span = node.spans?.[slot];
        if (node.children) search(node.children[slot]!);
        else if (span && span.time <= time && endOf(span) > time) found.push(span);
      }
    };
    if (this.#root) search(this.#root);
    return found.reverse();
  }

  /** The spans that touch the stretch from `from` to `to`, both ends included. */
  touching(from: Micros, to: Micros): T[] {
    const earlier = this.covering(from - 1).filter((span) => endOf(span) >= from);
    return earlier.concat(this.slice(this.rank(from), this.rank(to, Infinity)));
  }

  /**
   * The spans that start in `[from, to)`, merged where they start within `resolution` of each
   * other. The cost follows the number of clusters, not of spans.
   */
  clusters(from: Micros, to: Micros, resolution: Micros): readonly Cluster<T>[] {
    const question = `${from} ${to} ${resolution}`;
    const asked = this.#clusterings.find((kept) => kept.question === question) ?? {
      question,
      answer: this.#cluster(from, to, resolution),
    };
    const others = this.#clusterings.filter((kept) => kept !== asked);
    this.#clusterings = [asked, ...others].slice(0, KEPT_CLUSTERINGS);
    return asked.answer;
  }

  #cluster(from: Micros, to: Micros, resolution: Micros): Cluster<T>[] {
    const clusters: Cluster<T>[] = [];
    let current: { first: T; last: T; size: number; end: Micros } | undefined;
    const take = (first: T, last: T, size: number, end: Micros): void => {
      if (current && first.time - current.first.time < resolution) {
        current.last = last;
        current.size += size;
        current.end = Math.max(current.end, end);
      } else {
        current = { first, last, size, end };
        clusters.push(current);
      }
    };
    const walk = (node: SpanNode<T>): void => {
      const { first, last } = node;
      if (last.time < from || first.time >= to) return;
      if (first.time >= from && last.time < to && last.time - first.time < resolution) {
        take(first, last, node.size, node.end);
      } else if (node.children) {
        node.children.forEach(walk);
      } else {
        for (const span of node.spans) {
          if (span.time >= from && span.time < to) take(span, span, 1, endOf(span));
        }
      }
    };
    if (this.#root) walk(this.#root);
    return clusters;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.slice().values();
  }
}
