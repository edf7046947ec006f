import { META, STATUS } from './midiCodes';

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

interface TickedMessage {
  readonly tick: number;
  readonly bytes: readonly number[];
}

const LONGEST_DELTA = 0x0fff_ffff;

/** A file of format 1. Each track's messages are in order, and it lasts at least until `lastTick`. */
export function midiBytes(
  tracks: readonly (readonly TickedMessage[])[],
  ticksPerBeat: number,
  lastTick: number,
): Uint8Array {
  const header = [1, tracks.length, ticksPerBeat].flatMap((field) => fixedBytes(field, 2));
  const chunks = tracks.map((messages) => chunk('MTrk', trackBody(messages, lastTick)));
  return Uint8Array.from([chunk('MThd', header), ...chunks].flat());
}

export function metaMessage(meta: number, content: string | readonly number[]): number[] {
  const data = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return [STATUS.meta, meta, ...quantity(data.length), ...data];
}

export function channelMessage(status: number, channel: number, ...data: number[]): number[] {
  return [status + channel - 1, ...data];
}

export function fixedBytes(value: number, size: number): number[] {
  return Array.from({ length: size }, (_, at) => (value >>> (8 * (size - 1 - at))) & 0xff);
}

function trackBody(messages: readonly TickedMessage[], lastTick: number): number[] {
  const end = {
    tick: Math.max(lastTick, messages.at(-1)?.tick ?? 0),
    bytes: metaMessage(META.endOfTrack, []),
  };
  const body: number[] = [];
  let now = 0;
  for (const { tick, bytes } of [...messages, end]) {
    // Empty texts bridge a silence that is longer than one delta can say.
    for (; tick - now > LONGEST_DELTA; now += LONGEST_DELTA) {
      body.push(...quantity(LONGEST_DELTA), ...metaMessage(META.text, []));
    }
    body.push(...quantity(tick - now));
    for (const byte of bytes) body.push(byte);
    now = tick;
  }
  return body;
}

function chunk(tag: string, body: readonly number[]): number[] {
  return [...new TextEncoder().encode(tag), ...fixedBytes(body.length, 4), ...body];
}

function quantity(value: number): number[] {
  const bytes = [value & 0x7f];
  for (let rest = value >>> 7; rest > 0; rest >>>= 7) bytes.unshift((rest & 0x7f) | 0x80);
  return bytes;
}
