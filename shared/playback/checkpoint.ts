import type { ShowPlace } from '../flow/ShowPlace';
import type { PlaybackState } from '../ipc/playbackPort';
import { titleOf, type Sequence } from '../model/sequence';
import { toSeconds, type Micros } from '../timeline/time';
import { positionAt } from './transportState';

/** What main keeps, so that a new playback process can carry on from one that died. */
export interface Checkpoint extends ShowPlace {
  /** Which opening of a project it belongs to, as the document's snapshots count them. */
  readonly opened: number;
  /** By the clock, which all processes on a computer share. */
  readonly takenAt: Micros;
  readonly looping: boolean;
  readonly isLive: boolean;
}

/** Playing, or held by a cue. */
export function isRunning({ status }: Checkpoint['state']): boolean {
  return status === 'playing' || status === 'waiting';
}

/** The clock time from which to go over the show again. A wait must keep its deadline. */
export function replayStart({ state, halt, takenAt }: Checkpoint): Micros {
  const { action, deadline } = halt?.held ?? {};
  if (action?.type === 'wait' && deadline !== undefined) return deadline - (action.timeout ?? 0);
  return state.status === 'playing' ? state.clockTime : takenAt;
}

const STANDING: Record<PlaybackState['status'], string> = {
  playing: 'The show is playing on',
  waiting: 'The show is holding',
  paused: 'The show is paused',
  stopped: 'The show is stopped',
  ended: 'The show has ended',
};

/** Tells the operator where the show is after a restart, and what it may have left out. */
export function resumptionText(
  before: Checkpoint,
  after: Checkpoint,
  sequences: readonly Sequence[],
): string {
  const placeOf = ({ state, takenAt, bookmark }: Checkpoint): string => {
    const sequence = sequences.find(({ id }) => id === bookmark.sequence);
    const time = toSeconds(positionAt(state, takenAt)).toFixed(2);
    const pass = state.pass > 0 ? `, pass ${state.pass + 1}` : '';
    return `${time} s in “${sequence ? titleOf(sequence) : bookmark.sequence}”${pass}`;
  };
  const [from, to] = [placeOf(before), placeOf(after)];
  const sentences = [`${STANDING[after.state.status]} at ${to}.`];
  if (before.state.status === 'playing' || (isRunning(before.state) && from !== to)) {
    sentences.push(`Cues from ${from} up to there may have been missed.`);
  }
  if (!after.isLive) sentences.push('Outputs are still off.');
  return sentences.join(' ');
}
