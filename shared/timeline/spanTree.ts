import { firstWhere } from './firstWhere';
import { byTime, endOf, type Span } from './span';
import type { Micros } from './time';

/** A B+ tree whose nodes summarise what is under them, so that queries can skip whole subtrees. */
export type SpanNode<T> = Leaf<T> | Branch<T>;

interface Summary<T> {
  first: T;
  last: T;
  size: number;
  /** The latest end of any span below. */
  end: Micros;
  /** The latest tally of the spans below. Any change to them forgets it. */
  tallied: { readonly by: object; readonly total: unknown } | undefined;
}

/** A way to total spans. Both additions change `total` in place. */
export interface Tally<T, Total> {
  empty(): Total;
  addSpan(total: Total, span: T): void;
  addTotal(total: Total, other: Total): void;
}

interface Leaf<T> extends Summary<T> {
  readonly spans: T[];
  readonly children?: undefined;
}

interface Branch<T> extends Summary<T> {
  readonly spans?: undefined;
  readonly children: SpanNode<T>[];
}

type Place = Omit<Span, 'duration'>;

const WIDEST = 32;
/** Nodes are built with room to spare, so that the first edits do not all split one. */
const BUILT_WIDTH = 24;

export function buildTree<T extends Span>(sorted: readonly T[]): SpanNode<T> | undefined {
  let level: SpanNode<T>[] = chunks(sorted).map(leafOf);
  while (level.length > 1) level = chunks(level).map(branchOf);
  return level[0];
}

/** Adds the span in place and returns the root, which is new if the tree grew taller. */
export function withSpan<T extends Span>(root: SpanNode<T> | undefined, span: T): SpanNode<T> {
  if (!root) return leafOf([span]);
  const sibling = insert(root, span);
  return sibling ? branchOf([root, sibling]) : root;
}

/** Removes the span at this time and key in place, if there is one, and returns the root. */
export function withoutSpan<T extends Span>(
  root: SpanNode<T>,
  place: Place,
): SpanNode<T> | undefined {
  remove(root, place);
  return root.size > 0 ? root : undefined;
}

/** How many spans sort before this time and key. */
export function rankIn<T extends Span>(root: SpanNode<T>, place: Place): number {
  let rank = 0;
  let node = root;
  while (node.children) {
    const slot = childFor(node, place);
    for (let i = 0; i < slot; i++) rank += node.children[i]!.size;
    node = node.children[slot]!;
  }
  return rank + slotIn(node.spans, place);
}

/** The leaf that holds the span of this rank, which must exist, and its slot there. */
export function locate<T>(root: SpanNode<T>, rank: number): [Leaf<T>, number] {
  let node = root;
  while (node.children) {
    let slot = 0;
    for (; rank >= node.children[slot]!.size; slot++) rank -= node.children[slot]!.size;
    node = node.children[slot]!;
  }
  return [node, rank];
}

/** Adds to `total` the node's spans from one rank up to, and without, another. */
export function tallyInto<T, Total>(
  total: Total,
  tally: Tally<T, Total>,
  node: SpanNode<T>,
  from: number,
  to: number,
): Total {
  if (node.spans) {
    const limit = Math.min(to, node.size);
    for (let slot = Math.max(0, from); slot < limit; slot++)
      tally.addSpan(total, node.spans[slot]!);
    return total;
  }
  let start = 0;
  for (const child of node.children) {
    const end = start + child.size;
    if (from <= start && end <= to) tally.addTotal(total, totalOf(child, tally));
    else if (from < end && start < to) tallyInto(total, tally, child, from - start, to - start);
    start = end;
  }
  return total;
}

function totalOf<T, Total>(node: SpanNode<T>, tally: Tally<T, Total>): Total {
  if (node.tallied?.by !== tally) {
    node.tallied = { by: tally, total: tallyInto(tally.empty(), tally, node, 0, node.size) };
  }
  return node.tallied.total as Total;
}

/** Returns the node's upper half if it had to split. */
function insert<T extends Span>(node: SpanNode<T>, span: T): SpanNode<T> | undefined {
  if (node.spans) {
    node.spans.splice(slotIn(node.spans, span), 0, span);
  } else {
    const slot = childFor(node, span);
    const sibling = insert(node.children[slot]!, span);
    if (sibling) node.children.splice(slot + 1, 0, sibling);
  }
  if ((node.spans ?? node.children).length > WIDEST) return split(node);
  recount(node, 1);
  node.end = Math.max(node.end, endOf(span));
  return undefined;
}

/** Returns the span, if it was there. A node that this empties is left for its parent to drop. */
function remove<T extends Span>(node: SpanNode<T>, place: Place): T | undefined {
  let span: T | undefined;
  if (node.spans) {
    const slot = slotIn(node.spans, place);
    const isThere = slot < node.size && byTime(node.spans[slot]!, place) === 0;
    if (isThere) span = node.spans.splice(slot, 1)[0];
  } else {
    const slot = childFor(node, place);
    span = remove(node.children[slot]!, place);
    if (node.children[slot]!.size === 0) node.children.splice(slot, 1);
  }
  if (!span) return undefined;
  if (node.size === 1) node.size = 0;
  else if (endOf(span) < node.end) recount(node, -1);
  else summarise(node);
  return span;
}

/** Returns the upper half. */
function split<T extends Span>(node: SpanNode<T>): SpanNode<T> {
  const half = WIDEST / 2;
  const upper = node.spans ? leafOf(node.spans.splice(half)) : branchOf(node.children.splice(half));
  summarise(node);
  return upper;
}

/** Brings all of the summary but `end` up to date, without fetching every entry from memory. */
function recount<T>(node: SpanNode<T>, by: 1 | -1): void {
  const { spans, children } = node;
  node.size += by;
  node.first = spans ? spans[0]! : children[0]!.first;
  node.last = spans ? spans[spans.length - 1]! : children[children.length - 1]!.last;
  node.tallied = undefined;
}

function summarise<T extends Span>(node: SpanNode<T>): void {
  Object.assign(node, node.spans ? leafOf(node.spans) : branchOf(node.children));
}

function slotIn(spans: readonly Span[], place: Place): number {
  return firstWhere(spans.length, (slot) => byTime(spans[slot]!, place) >= 0);
}

function childFor({ children }: Branch<Span>, place: Place): number {
  return firstWhere(children.length - 1, (slot) => byTime(children[slot]!.last, place) >= 0);
}

function leafOf<T extends Span>(spans: T[]): Leaf<T> {
  let end = 0;
  for (const span of spans) end = Math.max(end, endOf(span));
  const size = spans.length;
  return {
    spans,
    children: undefined,
    first: spans[0]!,
    last: spans[size - 1]!,
    size,
    end,
    tallied: undefined,
  };
}

function branchOf<T>(children: SpanNode<T>[]): Branch<T> {
  let size = 0;
  let end = 0;
  for (const child of children) {
    size += child.size;
    end = Math.max(end, child.end);
  }
  const last = children[children.length - 1]!.last;
  return {
    spans: undefined,
    children,
    first: children[0]!.first,
    last,
    size,
    end,
    tallied: undefined,
  };
}

function chunks<T>(list: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(list.length / BUILT_WIDTH) }, (_, chunk) =>
    list.slice(chunk * BUILT_WIDTH, (chunk + 1) * BUILT_WIDTH),
  );
}
