import type { Parameter, Value } from '../model/curve';
import { clamp } from '../timeline/time';

/**
 * The value `share` of the way between two. An angle turns by its numbers, not the short way round;
 * a colour blends channel by channel; a choice changes only on arrival.
 */
export function blend(parameter: Parameter, from: Value, to: Value, share: number): Value {
  if (typeof from === 'number' && typeof to === 'number') return between(from, to, share);
  if (parameter.type !== 'colour') return from;
  const target = channelsOf(String(to));
  return colourOf(channelsOf(String(from)).map((start, at) => between(start, target[at]!, share)));
}

/** Red, green and blue, each from 0 to 255. */
export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

function colourOf(channels: readonly number[]): string {
  const digits = channels.map((channel) => Math.round(clamp(channel, 0, 255)).toString(16));
  return `#${digits.map((pair) => pair.padStart(2, '0')).join('')}`;
}

function between(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}
