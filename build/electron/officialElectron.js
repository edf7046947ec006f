import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { cacheFolder } from './cacheFolder.js';

const DOWNLOAD_TIMEOUT_MS = 10 * 60 * 1000;
const RETRY_AFTER_MS = 24 * 60 * 60 * 1000;

/**
 * The executable of the `electron` package, downloaded on first use, or undefined if it is not to
 * be had.
 *
 * @param {string} from The folder from which to look for the package.
 * @param {{ retryAtOnce: boolean }} options Otherwise a failed download waits a day.
 * @returns {string | undefined}
 */
export function officialElectron(from, { retryAtOnce }) {
  const packageFolder = findPackage(from);
  if (!packageFolder) return undefined;
  if (!downloadedExecutable(packageFolder) && (retryAtOnce || !failedRecently())) {
    download(packageFolder);
  }
  return downloadedExecutable(packageFolder);
}

/**
 * @param {string} from
 * @returns {string | undefined}
 */
function findPackage(from) {
  try {
    return path.dirname(createRequire(from + path.sep).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/**
 * @param {string} packageFolder
 * @returns {string | undefined}
 */
function downloadedExecutable(packageFolder) {
  const pointer = path.join(packageFolder, 'path.txt');
  if (!fs.existsSync(pointer)) return undefined;
  const executable = path.join(packageFolder, 'dist', fs.readFileSync(pointer, 'utf8'));
  return fs.existsSync(executable) ? executable : undefined;
}

/**
 * An unreachable host fails within ten seconds, which is how long Node's `fetch` tries to connect.
 *
 * @param {string} packageFolder
 */
function download(packageFolder) {
  console.error('Downloading Electron…');
  const { status, stderr } = spawnSync(process.execPath, [path.join(packageFolder, 'install.js')], {
    encoding: 'utf8',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  if (status === 0) return;
  fs.writeFileSync(failureLog(), stderr);
  console.error(`The download failed: see ${failureLog()}`);
}

/** @returns {boolean} */
function failedRecently() {
  const failedAt = fs.statSync(failureLog(), { throwIfNoEntry: false })?.mtimeMs;
  return failedAt !== undefined && Date.now() - failedAt < RETRY_AFTER_MS;
}

/** @returns {string} */
function failureLog() {
  return path.join(cacheFolder(), 'failed-download.log');
}
