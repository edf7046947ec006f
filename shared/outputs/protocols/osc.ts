import { toBuffer, type OscArgInput } from 'osc-min';
import { channelsOf } from '../../curves/blend';
import type { Action } from '../../model/actions';
import type { CurveTarget, Output } from '../../model/output';
import { clamp } from '../../timeline/time';
import type { Connection, ConnectionContext } from '../Connection';
import { sendChanges, sharesOf, type Level } from '../levels';

type Message = Pick<Action<'osc'>, 'address' | 'args'>;
type Argument = Message['args'][number];

export function openOsc(output: Output<'osc'>, context: ConnectionContext): Connection {
  const link = context.host.openUdp(output.host, output.port, () => context.onCondition());
  const sent = new Map<string, Message>();
  let prepared: { message: Message; packet: Uint8Array } | undefined;

  function send(message: Message): boolean {
    const hasLeft = link.send(prepared?.message === message ? prepared.packet : packetOf(message));
    if (hasLeft) context.onSent(() => describe(message));
    return hasLeft;
  }

  return {
    get condition() {
      return link.condition;
    },
    opened: link.opened,
    prepare(action: Action<'osc'>) {
      prepared = { message: action, packet: packetOf(action) };
    },
    act: (action: Action<'osc'>) => void send(action),
    setLevels: (levels: readonly Level<CurveTarget<'osc'>>[]) =>
      sendChanges(levels, sent, { addressOf: ({ address }) => address, messageOf, send }),
    rest: () => sent.clear(),
    close: () => link.close(),
  };
}

function messageOf(level: Level<CurveTarget<'osc'>>): Message {
  return { address: level.target.address, args: argumentsOf(level) };
}

function argumentsOf(level: Level<CurveTarget<'osc'>>): Argument[] {
  const { parameter, value, target } = level;
  if (parameter.type === 'choice') return [{ type: 'string', value: String(value) }];
  if (parameter.type === 'colour') {
    const parts = target.as === 'int' ? channelsOf(String(value)) : sharesOf(level);
    return parts.map((part) => ({ type: target.as, value: part }));
  }
  if (target.as === 'float') return [{ type: 'float', value: Number(value) }];
  return [{ type: 'int', value: clamp(Math.round(Number(value)), -(2 ** 31), 2 ** 31 - 1) }];
}

function packetOf({ address, args }: Message): Uint8Array {
  const { buffer, byteOffset, byteLength } = toBuffer({ address, args: args.map(typed) });
  return new Uint8Array(buffer, byteOffset, byteLength);
}

function typed(argument: Argument): OscArgInput {
  if (argument.type === 'bool') return argument.value;
  return argument.type === 'int' ? { type: 'integer', value: argument.value } : argument;
}

function describe({ address, args }: Message): string {
  const words = args.map(({ type, value }) =>
    type === 'float' ? value.toFixed(3) : JSON.stringify(value),
  );
  return [address, ...words].join(' ');
}
