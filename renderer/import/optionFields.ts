// The options of a reading, as the Import dialog's controls show and take them.
import {
  readOptionsSchema,
  type OptionName,
  type ReadOptions,
} from '../../shared/formats/readOptions';
import type { ImportState } from '../../shared/ipc/importing';
import type { Option } from '../controls/Option';
import { offeredRates, rateText } from '../editor/frameRates';

export interface OptionField {
  readonly label: string;
  /** Undefined while there is no value: none is made up. */
  readonly text: string | undefined;
  /** Without these, the value is typed. */
  readonly choices?: readonly Option[];
  /** What to say of a value that will not do. */
  readonly advice?: string;
  /** The change that the text asks for, not yet checked. */
  change(text: string): object;
}

const ENCODINGS: Readonly<Record<string, string>> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16, little-endian',
  'utf-16be': 'UTF-16, big-endian',
  'windows-1252': 'Western (Windows-1252)',
  macintosh: 'Western (Mac Roman)',
  'windows-1250': 'Central European (Windows-1250)',
  'windows-1251': 'Cyrillic (Windows-1251)',
  'koi8-r': 'Cyrillic (KOI8-R)',
  'windows-1253': 'Greek (Windows-1253)',
  'windows-1254': 'Turkish (Windows-1254)',
  'windows-1255': 'Hebrew (Windows-1255)',
  'windows-1256': 'Arabic (Windows-1256)',
  'windows-1257': 'Baltic (Windows-1257)',
  shift_jis: 'Japanese (Shift JIS)',
  'euc-jp': 'Japanese (EUC-JP)',
  gb18030: 'Simplified Chinese (GB 18030)',
  big5: 'Traditional Chinese (Big5)',
  'euc-kr': 'Korean (EUC-KR)',
};

/** A field for each option that the reader has used, offered or asked for, or that was chosen. */
export function optionFields({ options, findings, outcome }: ImportState): OptionField[] {
  const values = { ...findings.options, ...options };
  const needs = outcome?.type === 'unread' ? outcome.needs : undefined;
  const named = new Set([...Object.keys(values), ...(findings.offers ?? []), needs]);
  return Object.entries(fieldsByOption(values)).flatMap(([name, fields]) =>
    named.has(name) ? fields : [],
  );
}

/** The options with the field's text taken in, or undefined if that will not do. */
export function withEntry(
  options: ReadOptions,
  field: OptionField,
  text: string,
): ReadOptions | undefined {
  return readOptionsSchema.safeParse({ ...options, ...field.change(text) }).data;
}

function fieldsByOption(values: ReadOptions): Partial<Record<OptionName, OptionField[]>> {
  const { encoding, frameRate, tempo, beatsPerBar, speed, pitches: [low, high] = [] } = values;
  const encodings = [...new Set([...Object.keys(ENCODINGS), encoding ?? 'utf-8'])];
  const rates = offeredRates(frameRate);
  const pitchAdvice = 'Type a whole number from 0 to 127.';
  return {
    encoding: [
      {
        label: 'Encoding',
        text: encoding,
        choices: encodings.map((value) => ({ value, label: ENCODINGS[value] ?? value })),
        change: (text) => ({ encoding: text }),
      },
    ],
    frameRate: [
      {
        label: 'Frame rate',
        text: frameRate?.toString(),
        choices: rates.map((rate) => ({ value: String(rate), label: rateText(rate) })),
        change: (text) => ({ frameRate: rates.find((rate) => String(rate) === text) }),
      },
    ],
    tempo: [typed('Tempo', tempo, 'Type beats a minute, from 1 to 1000.', (n) => ({ tempo: n }))],
    beatsPerBar: [
      typed('Beats a bar', beatsPerBar, 'Type a whole number from 1 to 64.', (n) => ({
        beatsPerBar: n,
      })),
    ],
    speed: [typed('Degrees a second', speed, 'Type a number above 0.', (n) => ({ speed: n }))],
    pitches: [
      typed('Pitch at the south', low, pitchAdvice, (n) => ({ pitches: [n, high] })),
      typed('Pitch at the north', high, pitchAdvice, (n) => ({ pitches: [low, n] })),
    ],
  };
}

function typed(
  label: string,
  value: number | undefined,
  advice: string,
  change: (value: number) => object,
): OptionField {
  return {
    label,
    advice,
    text: value?.toString(),
    change: (text) => change(text.trim() === '' ? NaN : Number(text.replace(',', '.'))),
  };
}
