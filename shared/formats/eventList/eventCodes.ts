import { textOf } from '../json/jsonValues';

export const EVENT_CODES = { noteOn: 1, noteOff: 2, cuePoint: 3, endOfTrack: 4 } as const;

const LETTERS = 'C D EF G A B';
const OCTAVE = 12;
const NOTE_NAME = /^(-?\d)?([a-g])([#♯s]|[b♭])?(-?\d)?$/i;

/** From a number, or a name such as `noteOn` or `end of track`. */
export function eventCodeOf(given: unknown): number | undefined {
  const word = textOf(given)
    .replace(/[\s_-]/g, '')
    .toLowerCase();
  return Object.entries(EVENT_CODES).find(([name, code]) =>
    [name.toLowerCase(), String(code)].includes(word),
  )?.[1];
}

/** From a MIDI number, or a name with its octave before or after. `4C` and `C4` are 60. */
export function pitchOf(given: unknown): number | undefined {
  const text = textOf(given);
  const pitch = /^\d+$/.test(text) ? Number(text) : pitchNamed(text);
  return pitch >= 0 && pitch <= 127 ? pitch : undefined;
}

/** With the octave first: `4C#`. */
export function noteNameOf(pitch: number): string {
  const step = pitch % OCTAVE;
  const name = LETTERS[step] === ' ' ? `${LETTERS[step - 1]}#` : LETTERS[step];
  return `${Math.floor(pitch / OCTAVE) - 1}${name}`;
}

function pitchNamed(text: string): number {
  const [, before, letter = '', accidental, after] = NOTE_NAME.exec(text) ?? [];
  if ((before === undefined) === (after === undefined)) return NaN;
  const shift = accidental ? (/[b♭]/i.test(accidental) ? -1 : 1) : 0;
  return (Number(before ?? after) + 1) * OCTAVE + LETTERS.indexOf(letter.toUpperCase()) + shift;
}
