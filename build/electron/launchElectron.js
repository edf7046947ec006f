import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { isRoot } from '../setup/commands.js';
import { findElectron } from './findElectron.js';

/** @import { ChildProcess } from 'node:child_process' */

/** Chromium refuses to start as root with its sandbox on. Everyone else keeps it. */
export const sandboxFlags = isRoot ? ['--no-sandbox'] : [];

/** @returns {boolean} */
export function hasDisplay() {
  return (
    process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
  );
}

/**
 * This process's environment, less the variable that turns Electron into plain Node. Terminals
 * inside other Electron apps leak it.
 *
 * @returns {Record<string, string>}
 */
export function electronEnvironment() {
  const { ELECTRON_RUN_AS_NODE, ...environment } = process.env;
  return /** @type {Record<string, string>} */ (environment);
}

/**
 * Starts a built app on this terminal.
 *
 * @param {string} appFolder
 * @param {string[]} args
 * @returns {ChildProcess}
 */
export function launchElectron(appFolder, args) {
  const executable = findElectron(appFolder);
  if (!hasDisplay()) throw new Error('The editor needs a display, and DISPLAY is not set.');
  return spawn(executable, [appFolder, ...sandboxFlags, ...args], {
    stdio: 'inherit',
    env: electronEnvironment(),
  });
}

/**
 * Runs a built app to its end, passing on any request to stop.
 *
 * @param {string} appFolder
 * @param {string[]} args
 * @returns {Promise<number>} The exit code.
 */
export async function runElectron(appFolder, args) {
  const electron = launchElectron(appFolder, args);
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM'])) {
    process.once(signal, () => electron.kill(signal));
  }
  const [exitCode] = await once(electron, 'exit');
  return exitCode ?? 1;
}
