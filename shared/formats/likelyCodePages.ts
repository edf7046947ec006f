import { analyse } from 'chardet';

const SAMPLE_SIZE = 20_000;
const LATIN = /^(?:ISO-8859-[129]|windows-125[024])$/;
/** Out of 100. A few accents prove little, so another Latin code page needs a clear lead. */
const LEAST_CONFIDENCE = { latin: 25, other: 10 };
const LATIN_LEAD = 1.5;

/** The legacy encodings that bytes seem to be in, the likeliest first. Empty when unsure. */
export function likelyCodePages(bytes: Uint8Array): string[] {
  const words = foreignText(bytes);
  // A dash or a currency sign that stands alone says nothing of the alphabet.
  const high = words.filter(
    (byte, at) => byte > 127 && ((words[at - 1] ?? 0) > 32 || words[at + 1]! > 32),
  ).length;
  const letters = words.filter((byte) => byte > 64).length;
  const isLatin = high < 4 || high < letters * 0.45;
  if (!isLatin && words.filter(leadsKana).length > letters / 3) return ['shift_jis'];
  const matches = analyse(words).filter(
    ({ name }) => !/^(?:UTF|ASCII|ISO-2022)/.test(name) && LATIN.test(name) === isLatin,
  );
  const western = matches.find(({ name }) => /-(?:1|1252)$/.test(name))?.confidence ?? 0;
  const least = isLatin
    ? Math.max(LEAST_CONFIDENCE.latin, western * LATIN_LEAD)
    : LEAST_CONFIDENCE.other;
  return matches.filter(({ confidence }) => confidence >= least).map(({ name }) => name);
}

/** Shift JIS is plain from its kana in text too short for the detector. */
function leadsKana(byte: number): boolean {
  return byte === 0x82 || byte === 0x83;
}

/** The stretches of words that hold more than ASCII, since times and headers would drown them. */
function foreignText(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  let start = 0;
  let isForeign = false;
  for (let at = 0; at <= bytes.length && kept.length < SAMPLE_SIZE; at++) {
    const byte = bytes[at] ?? 0;
    isForeign ||= byte > 127;
    if (byte >= 64 || byte === 32) continue;
    if (isForeign) kept.push(...bytes.subarray(start, Math.min(at, start + SAMPLE_SIZE)), 32);
    [start, isForeign] = [at + 1, false];
  }
  return Uint8Array.from(kept);
}
