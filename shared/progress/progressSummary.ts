import type { Standing } from '../flow/flowState';
import type { Criterion } from '../model/flow';
import type { SequenceId } from '../model/sequence';

export interface SequenceProgress {
  readonly sequence: SequenceId;
  readonly standing: Standing;
  readonly completeCues: number;
  /** The criteria that do not hold yet. */
  readonly unmet: readonly Criterion[];
}

export interface Result {
  readonly sequence: SequenceId;
  readonly prompt: string;
  /** Undefined until the question has been evaluated. */
  readonly response: string | undefined;
  readonly answer: string;
  readonly isRight: boolean | undefined;
  readonly practice: boolean;
}

/** How far the audience has got, as windows show it. */
export interface ProgressSummary {
  readonly sequences: readonly SequenceProgress[];
  /** One for each question in the project. */
  readonly results: readonly Result[];
  /** Without practice questions. */
  readonly score: { readonly right: number; readonly answered: number; readonly total: number };
  /** Where the audience was last, if there is somewhere to resume from. */
  readonly resumesIn: SequenceId | undefined;
}
