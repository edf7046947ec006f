import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { runNpm } from '../setup/commands.js';
import { cacheFolder } from './cacheFolder.js';

const WANTED_VERSIONS = manifest.devDependencies.electron;
const DOWNLOAD_TIMEOUT_MS = 10 * 60 * 1000;
const RETRY_AFTER_MS = 24 * 60 * 60 * 1000;

/**
 * The executable of the `electron` package, downloaded on first use, or undefined if it is not to
 * be had. Cuelane does not depend on that package, so as to spare those who want only the library:
 * where it is not installed, it is fetched into the cache folder.
 *
 * @param {string} from The folder from which to look for the package.
 * @param {{ retryAtOnce: boolean }} options Otherwise a failed download waits a day.
 * @returns {string | undefined}
 */
export function officialElectron(from, { retryAtOnce }) {
  const packageFolder = findPackage(from) ?? path.join(ownProject(), 'node_modules/electron');
  if (!downloadedExecutable(packageFolder) && (retryAtOnce || !failedRecently())) {
    try {
      console.error('Downloading Electron…');
      if (!fs.existsSync(packageFolder)) installPackage(ownProject());
      download(packageFolder);
    } catch (error) {
      fs.writeFileSync(failureLog(), error instanceof Error ? error.message : String(error));
      console.error(`The download failed: see ${failureLog()}`);
    }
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

/** @returns {string} A folder whose only dependency is `electron`. */
function ownProject() {
  return path.join(cacheFolder(), `official-electron-${WANTED_VERSIONS.replace(/^\D+/, '')}`);
}

/** @param {string} project */
function installPackage(project) {
  const dependencies = { electron: WANTED_VERSIONS };
  fs.mkdirSync(project, { recursive: true });
  fs.writeFileSync(path.join(project, 'package.json'), JSON.stringify({ dependencies }));
  runNpm(['install', '--prefix=.', '--loglevel=error', '--no-audit', '--no-fund'], {
    cwd: project,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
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
  const { status, stderr } = spawnSync(process.execPath, [path.join(packageFolder, 'install.js')], {
    encoding: 'utf8',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  if (status !== 0) throw new Error(stderr);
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
