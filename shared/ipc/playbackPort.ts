// What a window and the playback process say to each other, over a port that bypasses main.
import { z } from 'zod';
import type { Values } from '../curves/curveValue';
import type { FlowEvent } from '../flow/ConductorListener';
import type { FlowState } from '../flow/flowState';
import { actionSchema } from '../model/actions';
import { micros } from '../model/fields';
import { signalName } from '../model/flow';
import type { SequenceId } from '../model/sequence';
import type { Dispatch } from '../playback/dispatch';
import { RATES, type TransportState } from '../playback/transportState';
import type { ProgressSummary } from '../progress/progressSummary';
import type { Micros } from '../timeline/time';
import type { OutputsState, Traffic } from './outputs';

/** How often windows hear of live values while playback runs. */
export const READOUTS_A_SECOND = 10;

export const playbackRequestSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.enum(['play', 'pause', 'playPause', 'playFromStart', 'stop']) }),
  z.strictObject({ type: z.enum(['seek', 'scrub']), time: micros }),
  z.strictObject({
    type: z.literal('setRate'),
    rate: z.number().min(RATES.slowest).max(RATES.fastest),
  }),
  /** Turns the sequence's loop range on or off. Without a range, the whole sequence repeats. */
  z.strictObject({ type: z.literal('setLooping'), looping: z.boolean() }),
  /** Stops, and makes another sequence the one that plays. */
  z.strictObject({ type: z.literal('load'), sequence: z.string() }),
  /** The switch for rehearsing with outputs off. */
  z.strictObject({ type: z.literal('setLive'), live: z.boolean() }),
  /** Sends one action now, outside the timeline. */
  z.strictObject({ type: z.literal('testAction'), action: actionSchema }),
  /** Silences every note, on every channel of every MIDI output. */
  z.strictObject({ type: z.literal('panic') }),
  /** Releases a hold, or fires the standby cue. `back` steps the standby cue back. */
  z.strictObject({ type: z.enum(['go', 'back']) }),
  z.strictObject({ type: z.literal('setStandby'), cue: z.int() }),
  z.strictObject({ type: z.enum(['nextSequence', 'previousSequence', 'rewindToHold']) }),
  z.strictObject({ type: z.literal('signal'), signal: signalName }),
  /** Goes to a menu's destination, or selects a question's response. It counts from 0. */
  z.strictObject({ type: z.literal('choose'), choice: z.int().min(0) }),
  /** `proceed` is the audience's GO: it leaves only a complete menu or an evaluated question. */
  z.strictObject({ type: z.enum(['evaluate', 'resetQuestion', 'proceed']) }),
  /** `resume` plays from where the progress left off. */
  z.strictObject({ type: z.enum(['resume', 'resetProgress']) }),
  /** Asks for a reading of the playback clock. `sent` is the window's own, and comes back. */
  z.strictObject({ type: z.literal('readClock'), sent: z.number() }),
]);

export type PlaybackRequest = z.output<typeof playbackRequestSchema>;

export interface PlaybackState extends TransportState {
  readonly sequence: SequenceId;
  readonly looping: boolean;
}

/** The turns of a show that the monitor lists among its cues. */
export type FlowDispatch = Exclude<FlowEvent, { type: 'answer' | 'listEnd' }>;

export interface Fired {
  readonly dispatch: Dispatch | FlowDispatch;
  /** How long after it was due it went out. */
  readonly late: Micros;
}

/** Each message to a window is a list of these. */
export type PlaybackReport =
  /** Sent when a window connects, and whenever the last one no longer holds. */
  | { readonly type: 'state'; readonly state: PlaybackState }
  /** Sent in batches. In a flood, `omitted` counts the earlier ones that were left out. */
  | { readonly type: 'fired'; readonly fired: readonly Fired[]; readonly omitted: number }
  /** Every parameter's live value, and what it was when playback started. Sent on a change. */
  | { readonly type: 'values'; readonly live: Values; readonly atStart: Values }
  | { readonly type: 'outputs'; readonly outputs: OutputsState }
  /** Sent in batches, as `fired` is. */
  | { readonly type: 'traffic'; readonly traffic: readonly Traffic[]; readonly omitted: number }
  | { readonly type: 'flow'; readonly flow: FlowState }
  | { readonly type: 'progress'; readonly progress: ProgressSummary }
  | { readonly type: 'clock'; readonly sent: number; readonly clockTime: Micros }
  /** From main, in place of everything else: there is no playback process, and will be none. */
  | { readonly type: 'gone' }
  | { readonly type: 'problem'; readonly message: string };
