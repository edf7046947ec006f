import type { Cue } from '../model/item';
import type { SequenceId } from '../model/sequence';
import type { PerformanceListener } from '../playback/Performance';
import type { Micros } from '../timeline/time';
import type { Hold } from './flowState';

/** `dropped`: by a seek, a stop, a rewind or an edit, so nothing that waited for it happens. */
export type ReleaseCause = 'go' | 'signal' | 'timeout' | 'choice' | 'proceed' | 'dropped';

export type FlowChange =
  | { readonly type: 'hold'; readonly hold: Hold }
  | { readonly type: 'release'; readonly hold: Hold; readonly cause: ReleaseCause }
  | { readonly type: 'signal'; readonly signal: string }
  /** Also to a menu's destination, and back. */
  | {
      readonly type: 'jump';
      readonly cue: Cue;
      readonly to: { readonly sequence: SequenceId; readonly time: Micros };
    }
  /** A question has been evaluated. */
  | { readonly type: 'answer'; readonly hold: Extract<Hold, { type: 'question' }> }
  /** GO has fired the last cue, or has found none. */
  | { readonly type: 'listEnd' };

/** With the clock time at which it was due, and the playhead's place then. */
export type FlowEvent = FlowChange & {
  readonly due: Micros;
  readonly sequence: SequenceId;
  readonly time: Micros;
};

/** Every `on…` may work the conductor. The hooks that answer a question must not. */
export interface ConductorListener extends Omit<PerformanceListener, 'onReach' | 'onComplete'> {
  onFlow?(event: FlowEvent): void;
  /** Another sequence has become the one that plays. */
  onLoad?(sequence: SequenceId): void;
  onSequenceComplete?(sequence: SequenceId): void;
  /** Asked after a cue's dispatch. False leaves it incomplete. */
  mayMarkCue?(sequence: SequenceId, cue: Cue): boolean;
  /** Asked before a load, a jump or a choice changes the sequence. False from either cancels it. */
  mayUnload?(sequence: SequenceId): boolean;
  mayLoad?(sequence: SequenceId): boolean;
}
