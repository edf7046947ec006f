import type { Micros } from './time';

/** Anything that has a place in time. A duration of 0 makes it a point. */
export interface Span {
  /** Identifies the span, and orders spans that start together. */
  readonly key: number;
  readonly time: Micros;
  readonly duration: Micros;
}

export function endOf(span: Omit<Span, 'key'>): Micros {
  return span.time + span.duration;
}

export function byTime(a: Omit<Span, 'duration'>, b: Omit<Span, 'duration'>): number {
  return a.time - b.time || a.key - b.key;
}

/** From the earliest start to the latest end. There must be at least one span. */
export function extentOf(spans: Iterable<Omit<Span, 'key'>>): { from: Micros; to: Micros } {
  const extent = { from: Infinity, to: -Infinity };
  for (const span of spans) {
    extent.from = Math.min(extent.from, span.time);
    extent.to = Math.max(extent.to, endOf(span));
  }
  return extent;
}
