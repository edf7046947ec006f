import { figure, LIMITS, megabytes } from '../model/limits';
import { isMidi } from './midi/midiChunks';

const OPENING_BRACE = 0x7b;
const LINE_FEED = 0x0a;

/** Why a file is too large to read, if it is: words to follow its name. Nothing is decoded. */
export function sizeProblem(bytes: Uint8Array): string | undefined {
  const kind = kindOf(bytes);
  const largest = LIMITS.fileBytes[kind];
  if (bytes.length > largest) return `is larger than ${megabytes(largest)}`;
  if (kind === 'midi' || bytes.length <= LIMITS.fileParts) return undefined;
  const [mark, parts] = kind === 'json' ? [OPENING_BRACE, 'objects'] : [LINE_FEED, 'lines'];
  let count = 0;
  for (let at = bytes.indexOf(mark); at >= 0; at = bytes.indexOf(mark, at + 1)) {
    if (++count > LIMITS.fileParts) return `has more than ${figure(LIMITS.fileParts)} ${parts}`;
  }
  return undefined;
}

function kindOf(bytes: Uint8Array): keyof typeof LIMITS.fileBytes {
  if (isMidi(bytes)) return 'midi';
  // Byte-order marks, and the zeros of UTF-16, are passed over with the white space.
  const first = bytes.subarray(0, 1000).find((byte) => byte > 0x20 && byte < 0x80);
  return '{['.includes(String.fromCharCode(first ?? 0)) ? 'json' : 'text';
}
