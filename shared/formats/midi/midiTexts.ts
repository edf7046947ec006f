import { Refusal } from '../../model/Refusal';
import { SourceFile } from '../SourceFile';
import { META } from './midiCodes';
import type { MetaEvent, MidiTrack } from './trackEvents';

declare const TextDecoder: new (
  encoding: string,
  options: { ignoreBOM?: boolean },
) => { decode(bytes: Uint8Array): string };

export type Texts = ReadonlyMap<MetaEvent, string>;

const SPACE = 0x20;
const LINE_END = 0x0a;

/** The words of each text event. A MIDI file does not say how they are encoded. */
export function midiTexts(file: SourceFile, tracks: readonly MidiTrack[]): Texts {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  const texts = new Map<MetaEvent, string>();
  const legacy: MetaEvent[] = [];
  for (const event of tracks.flatMap(({ metas }) => metas)) {
    if (event.meta < META.text || event.meta > META.lastText) continue;
    const text = utf8.decode(event.data).replaceAll('\0', '');
    texts.set(event, text);
    const isAscii = event.data.every((byte) => byte < 0x80);
    if (!isAscii && (file.options.encoding || text.includes('\uFFFD'))) legacy.push(event);
  }
  if (legacy.length === 0) return texts;

  const lines = legacyLines(file, legacy);
  legacy.forEach((event, at) => texts.set(event, lines[at] ?? ''));
  return texts;
}

/** Read together, as one text file, since a syllable is too little to tell a code page by. */
function legacyLines(file: SourceFile, events: readonly MetaEvent[]): string[] {
  const bytes = Uint8Array.from(
    events.flatMap(({ data }) => [...data.map((byte) => Math.max(byte, SPACE)), LINE_END]),
  );
  const together = new SourceFile(bytes, file.name, file.options);
  try {
    const lines = together.text.split('\n');
    file.warnings.push(...together.warnings);
    return lines;
  } catch (error) {
    if (!(error instanceof Refusal) || file.options.encoding) throw error;
    file.warnings.push(
      `${file.name}: byte ${events[0]!.byte}: text that is not UTF-8 is read as windows-1252. If it looks wrong, name its encoding.`,
    );
    return new TextDecoder('windows-1252', {}).decode(bytes).split('\n');
  }
}
