import { Refusal } from '../../model/Refusal';
import { decodeText, USUAL_CODE_PAGE } from '../decodeText';
import { META } from './midiCodes';
import type { MidiWarnings } from './MidiWarnings';
import type { MetaEvent, MidiTrack } from './trackEvents';

declare const TextDecoder: new (
  encoding: string,
  options: { ignoreBOM: boolean },
) => { decode(bytes: Uint8Array): string };

export type Texts = ReadonlyMap<MetaEvent, string>;

const SPACE = 0x20;
const LINE_END = 0x0a;

/**
 * The words of each text event, and the encoding that was `asked` for or assumed if any needed one.
 * A MIDI file does not say how they are encoded.
 */
export function midiTexts(
  tracks: readonly MidiTrack[],
  asked: string | undefined,
  warnings: MidiWarnings,
): { texts: Texts; encoding?: string } {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  const texts = new Map<MetaEvent, string>();
  const legacy: MetaEvent[] = [];
  for (const event of tracks.flatMap(({ metas }) => metas)) {
    if (event.meta < META.text || event.meta > META.lastText) continue;
    const text = utf8.decode(event.data).replaceAll('\0', '');
    texts.set(event, text);
    const isAscii = event.data.every((byte) => byte < 0x80);
    if (!isAscii && (asked || text.includes('\uFFFD'))) legacy.push(event);
  }
  if (legacy.length === 0) return { texts };

  const { lines, assumed } = legacyLines(legacy, warnings.fileName, asked);
  legacy.forEach((event, at) => texts.set(event, lines[at] ?? ''));
  if (assumed) {
    const advice = 'If letters look wrong, name another with --encoding';
    warnings.add(legacy[0]!.byte, `text that is not UTF-8 is read as ${assumed}. ${advice}`);
  }
  return { texts, encoding: asked ?? assumed };
}

/** Read together, as one text file, since a syllable is too little to tell a code page by. */
function legacyLines(
  events: readonly MetaEvent[],
  fileName: string,
  asked: string | undefined,
): { lines: string[]; assumed: string | undefined } {
  // Each starts with a line end, so that the first is never taken for a byte-order mark.
  const bytes = Uint8Array.from(
    events.flatMap(({ data }) => [LINE_END, ...data.map((byte) => Math.max(byte, SPACE))]),
  );
  const linesOf = (text: string): string[] => text.split('\n').slice(1);
  try {
    const { text, assumed } = decodeText(bytes, fileName, asked);
    return { lines: linesOf(text), assumed: assumed?.encoding };
  } catch (error) {
    if (!(error instanceof Refusal) || asked) throw error;
    const { text } = decodeText(bytes, fileName, USUAL_CODE_PAGE);
    return { lines: linesOf(text), assumed: USUAL_CODE_PAGE };
  }
}
