import { assetKindOf } from '../assets/assetTypes';

/** Files that people try, by their endings. */
const ADVICE = [
  [/\.(xls[xmb]?|ods|numbers)$/i, 'Save the spreadsheet as CSV, and import that.'],
  [/\.(docx?|odt|pages|pdf)$/i, 'Copy its cues into a spreadsheet, and import that as CSV.'],
  [/\.(m4a|aac|aif[fc]?|caf|wma)$/i, 'Convert the sound to WAV, MP3, FLAC or Ogg.'],
  [/\.(hei[cf]|avif|tiff?|bmp|psd)$/i, 'Convert the image to PNG, JPEG, GIF or WebP.'],
  [/\.(mp4|m4v|mov|mkv|avi|webm|wmv)$/i, 'Cuelane does not play video.'],
  [/\.(zip|7z|rar|t?gz)$/i, 'Unpack it first.'],
] as const;

/** What to do with a file that cannot be read, to follow the refusal. Empty if its name says nothing. */
export function adviceFor(fileName: string): string {
  if (assetKindOf(fileName)) return ' Add sounds and images as assets.';
  const advice = ADVICE.find(([endings]) => endings.test(fileName))?.[1];
  return advice ? ` ${advice}` : '';
}
