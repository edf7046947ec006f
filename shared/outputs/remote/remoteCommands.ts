import type { PlaybackRequest } from '../../ipc/playbackPort';
import { Refusal } from '../../model/Refusal';
import type { Sequence } from '../../model/sequence';
import { RATES } from '../../playback/transportState';
import { LATEST_TIME, toMicros, toSeconds } from '../../timeline/time';

/** Turns a message's first argument into a request, or refuses it. */
type RemoteCommand = (argument: unknown, sequences: readonly Sequence[]) => PlaybackRequest;

/** By OSC address. */
export const REMOTE_COMMANDS = new Map<string, RemoteCommand>([
  ['/cuelane/play', () => ({ type: 'play' })],
  ['/cuelane/pause', () => ({ type: 'pause' })],
  ['/cuelane/stop', () => ({ type: 'stop' })],
  [
    '/cuelane/seek',
    (seconds) => ({ type: 'seek', time: toMicros(within(seconds, 0, toSeconds(LATEST_TIME))) }),
  ],
  [
    '/cuelane/rate',
    (rate) => ({ type: 'setRate', rate: within(rate, RATES.slowest, RATES.fastest) }),
  ],
  [
    '/cuelane/sequence',
    (wanted, sequences) => ({ type: 'load', sequence: idOf(wanted, sequences) }),
  ],
  ['/cuelane/go', () => ({ type: 'go' })],
  ['/cuelane/back', () => ({ type: 'back' })],
  ['/cuelane/next', () => ({ type: 'nextSequence' })],
  ['/cuelane/previous', () => ({ type: 'previousSequence' })],
  ['/cuelane/signal', (name) => ({ type: 'signal', signal: signalOf(name) })],
  ['/cuelane/choose', (number) => ({ type: 'choose', choice: choiceOf(number) })],
]);

function signalOf(argument: unknown): string {
  const isPlain = typeof argument === 'string' || typeof argument === 'number';
  const name = isPlain ? String(argument).trim() : '';
  if (name === '') throw new Refusal('It needs the name of a signal.');
  return name;
}

/** People count from 1. */
function choiceOf(argument: unknown): number {
  if (typeof argument === 'number' && Number.isInteger(argument) && argument >= 1) {
    return argument - 1;
  }
  throw new Refusal('It needs a whole number from 1 up.');
}

function within(argument: unknown, least: number, most: number): number {
  if (typeof argument === 'number' && argument >= least && argument <= most) return argument;
  throw new Refusal(`It needs a number from ${least} to ${most}.`);
}

function idOf(argument: unknown, sequences: readonly Sequence[]): string {
  if (typeof argument !== 'string' && typeof argument !== 'number') {
    throw new Refusal('It needs the name or id of a sequence.');
  }
  const wanted = String(argument);
  const sequence =
    sequences.find(({ id }) => id === wanted) ?? sequences.find(({ name }) => name === wanted);
  if (!sequence) throw new Refusal(`There is no sequence “${wanted}”.`);
  return sequence.id;
}
