import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import type { RecentFile } from '../../shared/ipc/welcome';

/** A recent file as the welcome view lists it. */
export async function describeRecent(file: string): Promise<RecentFile> {
  const stats = await fs.stat(file).catch(() => undefined);
  const [folder, home] = [path.dirname(file), os.homedir()];
  const isAtHome = (folder + path.sep).startsWith(home + path.sep);
  return {
    path: file,
    name: path.basename(file, '.cuelane'),
    folder: isAtHome ? `~${folder.slice(home.length)}` : folder,
    isMissing: stats === undefined,
  };
}
