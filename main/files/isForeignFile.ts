import fs from 'node:fs/promises';
import { typeOfFile } from '../../shared/formats/exportFormats';
import { PROJECT_FORMAT, SEQUENCE_FORMAT } from '../../shared/formats/native/fileShapes';
import { PROJECT_FILE } from './FileDialogs';
import { readBytes } from './readBytes';

/** Without its closing quote, a name in UTF-16 is found in either byte order. */
const MARKS = [PROJECT_FORMAT, SEQUENCE_FORMAT].flatMap((format) => [
  Buffer.from(`"${format}"`),
  Buffer.from(`"${format}`, 'utf16le'),
]);

/**
 * Whether a file is for importing and not for opening, told without parsing it. A pipe, which can be
 * read only once, is opened; so is a file that cannot be read, for opening says why.
 */
export async function isForeignFile(file: string): Promise<boolean> {
  if (typeOfFile(file, [PROJECT_FILE])) return false;
  try {
    if (!(await fs.stat(file)).isFile()) return false;
    const bytes = await readBytes(file);
    return !MARKS.some((mark) => bytes.includes(mark));
  } catch {
    return false;
  }
}
