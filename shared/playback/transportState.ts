import type { Micros } from '../timeline/time';

export const RATES = { slowest: 0.05, fastest: 16 } as const;

export type TransportStatus = 'stopped' | 'playing' | 'paused' | 'waiting' | 'ended';

/** Enough to tell where the playhead is at any time, until the next state is announced. */
export interface TransportState {
  readonly status: TransportStatus;
  /** Where the playhead was when the clock read `clockTime`. */
  readonly position: Micros;
  readonly clockTime: Micros;
  readonly rate: number;
  /** From 0. */
  readonly pass: number;
  /** The position at which the playhead will next hold, jump, wrap or finish; Infinity if it rolls on. */
  readonly limit: Micros;
}

/** Stopped or ended, so that Play starts afresh. */
export function isIdle({ status }: TransportState): boolean {
  return status === 'stopped' || status === 'ended';
}

export function positionAt(state: TransportState, clockTime: Micros): Micros {
  if (state.status !== 'playing') return state.position;
  const travelled = Math.floor(Math.max(0, clockTime - state.clockTime) * state.rate);
  return Math.max(state.position, Math.min(state.position + travelled, state.limit));
}
