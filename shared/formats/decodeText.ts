// The one way in for every text format.
import { Refusal } from '../model/Refusal';
import { firstWhere } from '../timeline/firstWhere';
import { adviceFor } from './adviceFor';
import { likelyCodePages } from './likelyCodePages';

interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

declare const TextDecoder: new (encoding: string, options?: { fatal: boolean }) => Decoder;

const BYTE_ORDER_MARKS = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
] as const;

/** How many bytes are looked at to tell UTF-16 and binary files from others. */
const SAMPLE_SIZE = 512;

export const USUAL_CODE_PAGE = 'windows-1252';

export interface DecodedText {
  /** With `\n` for every line end. */
  readonly text: string;
  /** The code page that was taken for text that is not UTF-8, and the warning that says so. */
  readonly assumed?: { readonly encoding: string; readonly warning: string };
}

/** A byte-order mark overrules `encoding`. */
export function decodeText(bytes: Uint8Array, fileName: string, encoding?: string): DecodedText {
  const asked = encoding === undefined ? undefined : knownEncoding(encoding);
  const certain = markedEncoding(bytes) ?? asked ?? unmarkedUtf16(bytes);
  const chosen = certain ?? 'utf-8';
  if (chosen === 'utf-32') throw new Refusal(`${fileName}: is UTF-32 text. Save it as UTF-8.`);
  if (new TextDecoder(chosen).decode(bytes.subarray(0, SAMPLE_SIZE)).includes('\0')) {
    throw binary(fileName);
  }
  const text = decoded(bytes, chosen);
  // A tool that adds a mark without looking leaves two.
  if (text !== undefined) return { text: withPlainLineEnds(text.replace(/^\uFEFF+/, '')) };
  if (certain || isMostlyUtf8(bytes)) throw undecodable(bytes, fileName, chosen);
  return legacyText(bytes, fileName);
}

function legacyText(bytes: Uint8Array, fileName: string): DecodedText {
  if (bytes.subarray(0, SAMPLE_SIZE).some((byte) => byte < 9)) throw binary(fileName);
  for (const name of [...likelyCodePages(bytes), USUAL_CODE_PAGE]) {
    const text = decoded(bytes, name);
    if (text === undefined) continue;
    const encoding = knownEncoding(name);
    const { line } = firstFault(bytes, 'utf-8');
    const warning = `${fileName}:${line}: line ${line} is not UTF-8, so the file is read as ${encoding}. If letters look wrong, name another with --encoding.`;
    return { text: withPlainLineEnds(text), assumed: { encoding, warning } };
  }
  throw undecodable(bytes, fileName, 'utf-8');
}

/** To read damaged UTF-8 as a code page would garble all that is sound in it. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  let balance = 0;
  for (const character of new TextDecoder('utf-8').decode(bytes)) {
    if (character > '\x7f') balance += character === '\uFFFD' ? -1 : 1;
  }
  return balance > 0;
}

function binary(fileName: string): Refusal {
  return new Refusal(
    `${fileName}: holds binary data, not text that Cuelane can read.${adviceFor(fileName)}`,
  );
}

function knownEncoding(name: string): string {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new Refusal(
      `There is no encoding ${JSON.stringify(name)}. Try utf-8, utf-16le, windows-1252, macintosh or shift_jis.`,
    );
  }
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
}

/** In UTF-16, digits and punctuation leave zeros in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  const even = sample.filter((byte, at) => byte === 0 && at % 2 === 0).length;
  const odd = sample.filter((byte, at) => byte === 0 && at % 2 === 1).length;
  const [fewer, more] = [Math.min(even, odd), Math.max(even, odd)];
  if (more <= sample.length / 16 || fewer > more / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Undefined if the bytes are not valid. A `partial` text may end inside a character. */
function decoded(bytes: Uint8Array, encoding: string, partial = false): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it is streaming, Node 20 reads Windows-1252 as Latin-1 and so loses “ ” and €.
    const stream = partial || decoder.encoding === 'windows-1252';
    return decoder.decode(bytes, { stream });
  } catch {
    return undefined;
  }
}

function firstFault(bytes: Uint8Array, encoding: string): { badByte: number; line: number } {
  const textUpTo = (end: number): string | undefined =>
    decoded(bytes.subarray(0, end), encoding, true);
  const badByte = firstWhere(bytes.length, (at) => textUpTo(at + 1) === undefined);
  return { badByte, line: withPlainLineEnds(textUpTo(badByte) ?? '').split('\n').length };
}

function undecodable(bytes: Uint8Array, fileName: string, encoding: string): Refusal {
  const { badByte, line } = firstFault(bytes, encoding);
  const cause =
    badByte === bytes.length
      ? 'ends inside a character. The file may have been cut short, or need --encoding.'
      : `is not valid ${encoding.toUpperCase()}. Save the file as UTF-8, or name its encoding on the command line, as in --encoding windows-1252.`;
  return new Refusal(`${fileName}:${line}: line ${line} ${cause}`);
}

function withPlainLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
