import fs from 'node:fs/promises';
import { messageOf } from '../../shared/model/Refusal';
import { readBytes } from './readBytes';
import { removeLitter, writeWholeFile } from './writeWholeFile';

export const BACKUP_ENDING = '.bak';

/**
 * Writes a file whole, and only then backs up what it held, so a save that fails changes neither.
 * Resolves to any warnings.
 */
export async function writeWithBackup(
  file: string,
  contents: Buffer,
  onWritten: () => void,
): Promise<string[]> {
  await removeLitter(file);
  const stats = await fs.stat(file).catch(() => undefined);
  const previous = stats?.isFile() ? readBytes(file) : undefined;
  await previous?.catch(() => {});
  await writeWholeFile(file, contents);
  onWritten();
  try {
    const bytes = await previous;
    if (bytes && !bytes.equals(contents)) {
      await writeWholeFile(file + BACKUP_ENDING, bytes, stats?.mode);
    }
    return [];
  } catch (error) {
    return [`The previous version was not kept. ${messageOf(error)}`];
  }
}
