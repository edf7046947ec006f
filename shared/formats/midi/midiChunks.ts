// Finds the header and the tracks of a Standard MIDI File, whatever its lengths and counts claim.
import { Refusal } from '../../model/Refusal';
import { counted } from '../../wording/counted';
import type { MidiWarnings } from './MidiWarnings';
import { trackEvents, type MidiTrack } from './trackEvents';

export type Division =
  | { readonly ticksPerBeat: number }
  | { readonly framesPerSecond: number; readonly ticksPerFrame: number };

export interface MidiFile {
  /** Format 2: the tracks play one after another. */
  readonly isSerial: boolean;
  readonly division: Division;
  readonly tracks: readonly MidiTrack[];
}

/** A chunk's tag and length. */
const CHUNK_HEAD = 8;
const HEADER_LENGTH = 6;
const RIFF_HEAD = 12;
/** Files from old Macs may still have this before them. */
const MAC_BINARY_HEAD = 128;

export function isMidi(bytes: Uint8Array): boolean {
  return isRmid(bytes) || bareStart(bytes) !== undefined;
}

export function midiChunks(whole: Uint8Array, warnings: MidiWarnings): MidiFile {
  const refusal = (byte: number, cause: string): Refusal =>
    new Refusal(`${warnings.fileName}: byte ${byte}: ${cause}.`);
  const { start, end } = isRmid(whole) ? riffData(whole) : { start: bareStart(whole) ?? 0 };
  const bytes = whole.subarray(0, end);
  if (!hasTag(bytes, start, 'MThd')) throw refusal(start, 'the file holds no MIDI data');
  const fields = start + CHUNK_HEAD;
  const body = fields + HEADER_LENGTH;
  if (body > bytes.length) throw refusal(bytes.length, 'the MIDI header is cut short');

  const format = bigEndian(bytes, fields, 2);
  if (format > 2) throw refusal(fields, `the MIDI format is ${format}, and must be 0, 1 or 2`);
  const [high, low] = [bytes[fields + 4]!, bytes[fields + 5]!];
  const division: Division =
    high < 0x80
      ? { ticksPerBeat: high * 256 + low }
      : { framesPerSecond: 256 - high, ticksPerFrame: low };
  if (Object.values(division).includes(0)) {
    throw refusal(fields + 4, 'the division is 0 ticks, so nothing has a time');
  }

  const declaredBody = fields + bigEndian(bytes, start + 4, 4);
  const tracks = tracksFrom(bytes, isChunk(bytes, declaredBody) ? declaredBody : body, warnings);
  if (tracks.length === 0) throw refusal(body, 'the file has no tracks, and may be cut short');
  const promised = bigEndian(bytes, fields + 2, 2);
  if (promised !== tracks.length) {
    const cause = `the header counts ${counted(promised, 'track')}, but the file has ${tracks.length}`;
    warnings.add(fields + 2, cause);
  }
  return { isSerial: format === 2, division, tracks };
}

function tracksFrom(bytes: Uint8Array, start: number, warnings: MidiWarnings): MidiTrack[] {
  const tracks: MidiTrack[] = [];
  for (let at = start; at < bytes.length;) {
    const body = at + CHUNK_HEAD;
    const end = body + bigEndian(bytes, at + 4, 4);
    if (hasTag(bytes, at, 'MTrk') && body <= bytes.length) {
      const isLengthSound = end === bytes.length || hasTag(bytes, end, 'MTrk');
      const limit = isLengthSound || endsTrack(bytes, end) ? end : nextTrack(bytes, body);
      const track = trackEvents(bytes.subarray(0, limit), body, warnings);
      tracks.push(track);
      if (track.end !== end) warnings.add(at + 4, 'a track is not as long as it says');
      at = track.end;
    } else if (isChunk(bytes, at)) {
      warnings.add(at, 'a chunk that is not a track is left out');
      at = end;
    } else {
      warnings.add(at, 'bytes that belong to no track are left out');
      at = nextTrack(bytes, at + 1);
    }
  }
  return tracks;
}

function isRmid(bytes: Uint8Array): boolean {
  return hasTag(bytes, 0, 'RIFF') && hasTag(bytes, CHUNK_HEAD, 'RMID');
}

function bareStart(bytes: Uint8Array): number | undefined {
  if (hasTag(bytes, 0, 'MThd')) return 0;
  return hasTag(bytes, MAC_BINARY_HEAD, 'MThd\0') ? MAC_BINARY_HEAD : undefined;
}

function riffData(bytes: Uint8Array): { start: number; end?: number } {
  for (let at = RIFF_HEAD; at + CHUNK_HEAD <= bytes.length;) {
    const start = at + CHUNK_HEAD;
    const length = bytes.subarray(at + 4, start).reduceRight((sum, byte) => sum * 256 + byte, 0);
    if (hasTag(bytes, at, 'data')) return { start, end: start + length };
    at = start + length + (length % 2);
  }
  return { start: RIFF_HEAD };
}

function isChunk(bytes: Uint8Array, at: number): boolean {
  const isPrintable = bytes.subarray(at, at + 4).every((byte) => byte >= 0x20 && byte < 0x7f);
  return isPrintable && at + CHUNK_HEAD + bigEndian(bytes, at + 4, 4) <= bytes.length;
}

function endsTrack(bytes: Uint8Array, end: number): boolean {
  return hasTag(bytes, end - 3, '\xff\x2f\0');
}

function nextTrack(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && !hasTag(bytes, at, 'MTrk')) at++;
  return at;
}

function hasTag(bytes: Uint8Array, at: number, tag: string): boolean {
  for (let place = 0; place < tag.length; place++) {
    if (bytes[at + place] !== tag.charCodeAt(place)) return false;
  }
  return true;
}

export function bigEndian(bytes: Uint8Array, at: number, size: number): number {
  return bytes.subarray(at, at + size).reduce((sum, byte) => sum * 256 + byte, 0);
}
