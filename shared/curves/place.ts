import type { ProjectIndex } from '../document/ProjectIndex';
import { passesOf, type Sequence } from '../model/sequence';
import { placeInPasses } from '../playback/score';
import type { Micros } from '../timeline/time';

export interface Place {
  /** From 0. */
  readonly pass: number;
  readonly time: Micros;
  /** Whether the cues and passes that end at `time` count, and not those that begin there. */
  readonly isEnding?: boolean;
}

/** The place for a time counted over all passes. After the last, it is that one's end. */
export function placeIn(
  index: ProjectIndex,
  sequence: Sequence,
  overall: Micros,
  isEnding = false,
): Place {
  const duration = index.durationOf(sequence);
  const passes = { duration, passes: passesOf(sequence) };
  const { pass } = placeInPasses(passes, isEnding ? Math.max(0, overall - 1) : overall);
  const time = Math.min(overall - pass * duration, duration);
  return { pass, time, isEnding: isEnding || time === duration };
}
