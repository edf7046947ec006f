import type { Response } from '../model/flow';
import type { ItemKey } from '../model/item';
import type { SequenceId } from '../model/sequence';
import type { Micros } from '../timeline/time';

export type Standing = 'unvisited' | 'started' | 'complete';

interface HeldCue {
  readonly sequence: SequenceId;
  readonly cue: ItemKey;
  readonly label: string;
}

interface PauseHold extends HeldCue {
  readonly type: 'pause';
}

interface WaitHold extends HeldCue {
  readonly type: 'wait';
  readonly signal: string;
  readonly key?: string;
  readonly button?: string;
  /** The clock time at which it gives up. */
  readonly deadline?: Micros;
}

export interface MenuHold extends HeldCue {
  readonly type: 'menu';
  readonly title: string;
  readonly destinations: readonly { readonly title: string; readonly standing: Standing }[];
  /** Every destination is complete, so the audience may go on. */
  readonly isComplete: boolean;
}

export interface QuestionHold extends HeldCue {
  readonly type: 'question';
  readonly prompt: string;
  readonly practice: boolean;
  /** As shuffled. An empty one cannot be chosen. */
  readonly responses: readonly Response[];
  readonly selected?: number;
  /** Set once it has been evaluated, which locks it. Numbers count from 0 in `responses`. */
  readonly result?: { readonly isRight: boolean; readonly answer: number };
}

/** Why the playhead is waiting: all that a window needs to show it. */
export type Hold = PauseHold | WaitHold | MenuHold | QuestionHold;

export interface FlowState {
  readonly hold: Hold | undefined;
  /** The cue that GO would fire; undefined at the end of the list. */
  readonly standby: ItemKey | undefined;
  /** The cue that GO last fired, while the playhead rests on it. */
  readonly stepped: ItemKey | undefined;
  readonly canRewind: boolean;
}
