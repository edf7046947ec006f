import { InvalidArgumentError } from 'commander';
import { nextTurn } from '../../shared/flow/nextTurn';
import { remoteSettingsSchema } from '../../shared/ipc/network';
import { Refusal } from '../../shared/model/Refusal';
import { sequenceSettingsSchema } from '../../shared/model/sequence';
import type { Piece } from '../../shared/playback/Performance';
import { sequenceScore } from '../../shared/playback/sequenceScore';
import { RATES } from '../../shared/playback/transportState';
import type { PlayOptions as Stretch } from '../../shared/playback/Transport';
import { toSeconds } from '../../shared/timeline/time';
import type { OpenOptions } from './openSequence';
import { timeOption } from './timeOption';

export interface PlayOptions extends OpenOptions {
  readonly from?: string;
  readonly to?: string;
  readonly rate: number;
  readonly loops?: number;
  readonly fast?: boolean;
  readonly allowNetwork?: boolean;
  /** The port for remote control. */
  readonly remote?: number;
}

export function parseRate(text: string): number {
  const rate = Number(text.replace(',', '.'));
  if (rate >= RATES.slowest && rate <= RATES.fastest) return rate;
  throw new InvalidArgumentError(`It must be a number from ${RATES.slowest} to ${RATES.fastest}.`);
}

export function parseLoops(text: string): number {
  const { data } = sequenceSettingsSchema.shape.loops.safeParse(Number(text));
  if (data !== undefined) return data;
  throw new InvalidArgumentError('It must be a whole number from 1 up, or -1 for endless.');
}

export function parsePort(text: string): number {
  const { data } = remoteSettingsSchema.shape.port.safeParse(Number(text));
  if (data !== undefined) return data;
  throw new InvalidArgumentError('It must be a whole number from 1 to 65535.');
}

/** The part of the score that `--from` and `--to` ask for. */
export function stretchOf(options: PlayOptions, { index, sequence }: Piece): Stretch {
  const score = sequenceScore(index, sequence);
  const base = sequence.timeBase;
  const end = score.duration > 0 ? score.duration * score.passes : 0;
  const from = options.from === undefined ? 0 : timeOption('--from', options.from, base, 0);
  const to = options.to === undefined ? Infinity : timeOption('--to', options.to, base, from);
  if (from > end) {
    throw new Refusal(`--from ${options.from} is past the end, which is at ${toSeconds(end)} s.`);
  }
  if (to <= from) {
    throw new Refusal(`--to ${options.to} must be later than the start, at ${toSeconds(from)} s.`);
  }
  const mayLeave = nextTurn(index, sequence, 0) < Infinity;
  if (options.fast && Math.min(to, end) === Infinity && !mayLeave) {
    throw new Refusal('The sequence is endless, so --fast would never stop. Add --to or --loops.');
  }
  return { from, length: to - from };
}
