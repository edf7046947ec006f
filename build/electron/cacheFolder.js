import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/**
 * Creates, if need be, the folder that all of this user's checkouts share.
 *
 * @returns {string}
 */
export function cacheFolder() {
  const caches = process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache');
  const folder = path.join(caches, 'cuelane');
  fs.mkdirSync(folder, { recursive: true });
  return folder;
}
