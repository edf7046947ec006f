const NAMES = ['C', 'C#', 'D', 'D#', 'E', 'F', 'F#', 'G', 'G#', 'A', 'A#', 'B'];
const ACCIDENTALS: Readonly<Record<string, number>> = { '#': 1, '♯': 1, b: -1, '♭': -1 };

export const OCTAVE = 12;

/** 60 is `C4`. */
export function pitchName(pitch: number): string {
  return `${NAMES[pitch % OCTAVE]}${Math.floor(pitch / OCTAVE) - 1}`;
}

export function isBlackKey(pitch: number): boolean {
  return pitchName(pitch).includes('#');
}

/** Reads `60`, `C4`, `f#3` or `Bb-1`. The result may lie outside MIDI's range. */
export function parsePitch(text: string): number | undefined {
  if (/^\d+$/.test(text)) return Number(text);
  const [, letter, accidental = '', octave] = /^([A-Ga-g])([#♯b♭])?\s*(-?\d+)$/.exec(text) ?? [];
  if (!letter) return undefined;
  const natural = NAMES.indexOf(letter.toUpperCase()) + (Number(octave) + 1) * OCTAVE;
  return natural + (ACCIDENTALS[accidental] ?? 0);
}
