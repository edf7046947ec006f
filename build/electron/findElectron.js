import fs from 'node:fs';
import path from 'node:path';
import { ensureElectronLibraries } from '../setup/systemPackages.js';
import { fallbackElectron, hasFallback } from './fallbackElectron.js';
import { officialElectron } from './officialElectron.js';

/** @type {Partial<Record<NodeJS.Platform, string>>} */
const EXECUTABLE_NAMES = { darwin: 'Electron.app/Contents/MacOS/Electron', win32: 'electron.exe' };
const EXECUTABLE = EXECUTABLE_NAMES[process.platform] ?? 'electron';

/**
 * An Electron executable that is ready to run: the one in `ELECTRON_OVERRIDE_DIST_PATH`, else the
 * official one, else the fallback.
 *
 * @param {string} from The folder from which to look for the `electron` package.
 * @returns {string}
 */
export function findElectron(from) {
  const executable =
    overridingElectron() ??
    officialElectron(from, { retryAtOnce: !hasFallback }) ??
    (hasFallback ? fallbackElectron() : undefined);
  if (!executable) {
    throw new Error(
      'Electron is not available. Try again with a network, or set ' +
        'ELECTRON_OVERRIDE_DIST_PATH to a folder that holds it.',
    );
  }
  ensureElectronLibraries(executable);
  return executable;
}

/**
 * The folder that holds the whole of an executable's Electron.
 *
 * @param {string} executable
 * @returns {string}
 */
export function electronFolder(executable) {
  return path.resolve(executable, ...EXECUTABLE.split('/').map(() => '..'));
}

/** @returns {string | undefined} */
function overridingElectron() {
  const folder = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (!folder) return undefined;
  const executable = path.resolve(folder, EXECUTABLE);
  if (fs.existsSync(executable)) return executable;
  throw new Error(`ELECTRON_OVERRIDE_DIST_PATH is set, but ${executable} does not exist.`);
}
