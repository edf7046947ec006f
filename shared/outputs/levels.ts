import { dequal } from 'dequal';
import { channelsOf } from '../curves/blend';
import { rangeOf, type Parameter, type Value } from '../model/curve';
import type { CurveTarget } from '../model/output';
import { clamp } from '../timeline/time';

/** A curve's latest value, bound for one of its targets. */
export interface Level<Target extends CurveTarget = CurveTarget> {
  /** The track's name. */
  readonly track: string;
  readonly target: Target;
  readonly parameter: Parameter;
  readonly value: Value;
  /** The count of the sample that set it. A curve that has stopped running falls behind. */
  readonly sample: number;
  /** To be sent even if it has not changed, as after a seek. */
  readonly insists: boolean;
}

/** From 0 to 1: red, green and blue for a colour, and otherwise one share of the range. */
export function sharesOf({ parameter, value }: Pick<Level, 'parameter' | 'value'>): number[] {
  if (parameter.type === 'colour') return channelsOf(String(value)).map((part) => part / 255);
  if (parameter.type === 'choice') {
    return [parameter.options.indexOf(String(value)) / Math.max(1, parameter.options.length - 1)];
  }
  const { min, max } = rangeOf(parameter);
  return [clamp((Number(value) - min) / (max - min), 0, 1)];
}

/** Sends a message for each address whose level has changed. Of several there, the latest wins. */
export function sendChanges<Target extends CurveTarget, Message>(
  levels: readonly Level<Target>[],
  sent: Map<string, Message>,
  protocol: {
    addressOf(target: Target): string;
    messageOf(level: Level<Target>): Message;
    /** Returns whether it went out. */
    send(message: Message): boolean;
  },
): void {
  const winners = new Map<string, Level<Target>>();
  for (const level of levels) {
    const address = protocol.addressOf(level.target);
    if (level.sample >= (winners.get(address)?.sample ?? 0)) winners.set(address, level);
  }
  for (const [address, level] of winners) {
    const message = protocol.messageOf(level);
    const isDue = level.insists || !dequal(message, sent.get(address));
    if (isDue && protocol.send(message)) sent.set(address, message);
  }
}
