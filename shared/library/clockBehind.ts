import type { Clock } from '../playback/Clock';
import type { VirtualClock } from '../playback/VirtualClock';
import { systemClock } from './systemClock';

/** How a player reaches the workings of a manual clock, which are no part of its public face. */
export const virtualClocks = new WeakMap<object, VirtualClock>();

/** The clock to play on, given a player's `clock` option. */
export function clockBehind(manual: object | undefined): Clock {
  const clock = manual === undefined ? systemClock : virtualClocks.get(manual);
  if (!clock) throw new TypeError('The clock must be a ManualClock.');
  return clock;
}
