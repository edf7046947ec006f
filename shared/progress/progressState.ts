import type { SequenceId } from '../model/sequence';
import type { Micros } from '../timeline/time';
import { CueSet } from './CueSet';

export interface Answer {
  /** The response as authored: 0 is the right one, and the distractors follow. */
  readonly response: number;
  readonly isEvaluated: boolean;
  /** Of the responses that were on offer. */
  readonly fingerprint: number;
}

/** What has happened in a sequence that has been visited. */
export interface Visit {
  isFinished: boolean;
  /** The latest time that playback has reached. */
  furthest: Micros;
  /** Where it was last left, unless that was its end. */
  position: Micros | undefined;
  readonly cues: CueSet;
  readonly customMet: Set<string>;
  /** By the id of the question's cue. */
  readonly answers: Map<string, Answer>;
}

/** A menu that playback goes back to when its destination ends. `cue` is the id of its cue. */
export interface MenuPlace {
  readonly sequence: SequenceId;
  readonly cue: string;
}

export interface ProgressState {
  readonly visits: Map<SequenceId, Visit>;
  /** Innermost last. */
  menus: readonly MenuPlace[];
  resumesIn: SequenceId | undefined;
}

export function noProgress(): ProgressState {
  return { visits: new Map(), menus: [], resumesIn: undefined };
}

export function newVisit(): Visit {
  return {
    isFinished: false,
    furthest: 0,
    position: undefined,
    cues: new CueSet(),
    customMet: new Set(),
    answers: new Map(),
  };
}

export function copyOf(state: ProgressState): ProgressState {
  const visits = new Map<SequenceId, Visit>();
  for (const [id, visit] of state.visits) {
    visits.set(id, {
      ...visit,
      cues: visit.cues.copy(),
      customMet: new Set(visit.customMet),
      answers: new Map(visit.answers),
    });
  }
  return { ...state, visits };
}
