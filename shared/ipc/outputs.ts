import type { OutputId } from '../model/output';

/** `held` is an output whose host the user has not allowed. */
export type OutputHealth = 'ready' | 'held' | 'missing' | 'failed';

export interface OutputStatus {
  readonly id: OutputId;
  readonly health: OutputHealth;
  /** Says why, for the user, unless it is ready. */
  readonly detail: string;
  readonly sent: number;
}

export interface OutputsState {
  /** Off for a rehearsal: nothing is sent. */
  readonly isLive: boolean;
  readonly statuses: readonly OutputStatus[];
  /** Undefined where the computer has no MIDI system. */
  readonly midiPorts: readonly string[] | undefined;
  /** Undefined while remote control is off. */
  readonly remote: RemoteStatus | undefined;
}

export interface RemoteStatus {
  /** Why it is not listening, if it is not. */
  readonly problem: string | undefined;
  readonly received: number;
  readonly dropped: number;
}

/** A message that went out, or came in by remote control, in words for the monitor. */
export interface Traffic {
  /** The output's name, or undefined for remote control. */
  readonly output: string | undefined;
  readonly text: string;
}
