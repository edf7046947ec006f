import { META, STATUS } from './midiCodes';
import type { MidiWarnings } from './MidiWarnings';

interface Placed {
  readonly tick: number;
  /** Where it starts in the file. */
  readonly byte: number;
}

export interface ChannelEvent extends Placed {
  readonly status: number;
  /** From 1. */
  readonly channel: number;
  readonly number: number;
  readonly value: number;
}

export interface MetaEvent extends Placed {
  readonly meta: number;
  readonly data: Uint8Array;
}

export interface MidiTrack {
  readonly messages: ChannelEvent[];
  readonly metas: MetaEvent[];
  lastTick: number;
  /** The byte after the last whole event. */
  end: number;
}

/** How many data bytes follow the system messages that have any. They belong on a cable. */
const SYSTEM_LENGTHS: Partial<Record<number, number>> = { 0xf1: 1, 0xf2: 2, 0xf3: 1 };

class Damage extends Error {}

/** Reads from `start` to the end-of-track event or the end of `bytes`, keeping what is whole. */
export function trackEvents(bytes: Uint8Array, start: number, warnings: MidiWarnings): MidiTrack {
  const track: MidiTrack = { messages: [], metas: [], lastTick: 0, end: start };
  let at = start;
  let running: number | undefined;

  const skip = (count: number): number => {
    if (at + count > bytes.length) throw new Damage('is cut short');
    at += count;
    return at - count;
  };
  const nextByte = (): number => bytes[skip(1)]!;
  const quantity = (): number => {
    for (let size = 0, value = 0; size < 4; size++) {
      const byte = nextByte();
      value = value * 128 + (byte & 0x7f);
      if (byte < 0x80) return value;
    }
    throw new Damage('has a number of more than four bytes');
  };
  const dataByte = (): number => {
    const byte = nextByte();
    if (byte > 127) warnings.add(at - 1, 'a value above 127 is read as 127');
    return Math.min(byte, 127);
  };

  /** Returns whether the track goes on. */
  const readEvent = (): boolean => {
    const byte = at;
    const tick = track.lastTick + quantity();
    const first = bytes[at]! < 0x80 ? running : nextByte();
    if (first === undefined) throw new Damage('has a message of no kind');
    let meta: number | undefined;
    if (first < STATUS.sysex) {
      running = first;
      const status = first & 0xf0;
      const number = dataByte();
      const value = status === STATUS.program || status === STATUS.channelPressure ? 0 : dataByte();
      track.messages.push({ tick, byte, status, channel: (first & 0x0f) + 1, number, value });
    } else if (first === STATUS.meta) {
      meta = nextByte();
      const data = bytes.subarray(skip(quantity()), at);
      if (meta !== META.endOfTrack) track.metas.push({ tick, byte, meta, data });
    } else if (first === STATUS.sysex || first === STATUS.escape) {
      skip(quantity());
      warnings.add(byte, 'a system exclusive message is left out');
    } else {
      skip(SYSTEM_LENGTHS[first] ?? 0);
      warnings.add(byte, 'a system message is left out');
    }
    track.lastTick = tick;
    track.end = at;
    return meta !== META.endOfTrack;
  };

  try {
    while (at < bytes.length) if (!readEvent()) return track;
    warnings.add(at, 'a track lacks its end, and may have been cut short');
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    warnings.add(track.end, `a track ${error.message}, so only what comes before is kept`);
    track.end = bytes.length;
  }
  return track;
}
