import fs from 'node:fs';
import path from 'node:path';
import { FALLBACK_VERSION, fallbackFolder } from '../electron/fallbackElectron.js';
import { electronFolder, findElectron } from '../electron/findElectron.js';
import { projectRoot } from '../paths.js';

/**
 * The Electron that goes into a package: the same that `npm start` runs.
 *
 * @returns {{ folder: string, version: string | undefined, isFallback: boolean }}
 */
export function packagedElectron() {
  const folder = electronFolder(findElectron(projectRoot));
  const isFallback = folder === fallbackFolder();
  return { folder, isFallback, version: isFallback ? FALLBACK_VERSION : versionIn(folder) };
}

/**
 * @param {string} folder
 * @returns {string | undefined}
 */
function versionIn(folder) {
  const file = path.join(folder, 'version');
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8').trim().replace(/^v/, '') : undefined;
}
