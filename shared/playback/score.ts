import type { Span } from '../timeline/span';
import type { Micros } from '../timeline/time';
import type { TimeIndex } from '../timeline/TimeIndex';

/** A track that plays. */
export interface Lane<T extends Span> {
  readonly key: number;
  readonly name: string;
  readonly items: TimeIndex<T>;
  /** Whether a seek resends the latest item before its target. */
  readonly chase: boolean;
}

/** All that the scheduler needs to know of a sequence or a timeline. */
export interface Score<T extends Span> {
  readonly id: string;
  /** In track order, without those that are muted. */
  readonly lanes: readonly Lane<T>[];
  readonly duration: Micros;
  /** Infinity for endless. */
  readonly passes: number;
  /** What plays inside a range while it is open. */
  nestedIn?(item: T): readonly Nesting<T>[];
  /** Whether an edit to an open range needs it ended and begun anew. */
  restarts?(begun: T, edited: T): boolean;
  /** The first time, from this one on, at which the playhead may be held or sent elsewhere. */
  nextTurn?(from: Micros): Micros;
}

export interface Nesting<T extends Span> {
  readonly score: Score<T>;
  readonly offset: Micros;
}

interface Moment<T extends Span> {
  readonly score: Score<T>;
  /** The place in that score. */
  readonly time: Micros;
}

export interface ItemEvent<T extends Span> extends Moment<T> {
  /**
   * `chase` resends an item that a seek has passed over. A steered scheduler adds `reach` when
   * playback, and not a seek or an edit, comes to an item's start.
   */
  readonly type: 'point' | 'begin' | 'end' | 'chase' | 'reach';
  readonly lane: Lane<T>;
  /** An `end` carries the item as it was at its `begin`. */
  readonly item: T;
}

interface CompletionEvent<T extends Span> extends Moment<T> {
  /** Any score may `complete` its last pass; the outermost one then has a `finish` too. */
  readonly type: 'complete' | 'finish';
}

export type ScoreEvent<T extends Span> = ItemEvent<T> | CompletionEvent<T>;

/** A score with one nameless lane, which plays once. */
export function singleLane<T extends Span>(items: TimeIndex<T>, duration: Micros): Score<T> {
  return { id: '', lanes: [{ key: 0, name: '', items, chase: false }], duration, passes: 1 };
}

/** The pass, from 0, and the time in it, for a time counted over all passes. */
export function placeInPasses(
  { duration, passes }: Pick<Score<Span>, 'duration' | 'passes'>,
  overall: Micros,
): { pass: number; time: Micros } {
  const pass = duration > 0 ? Math.min(Math.floor(overall / duration), passes - 1) : 0;
  return { pass, time: overall - pass * duration };
}
