import { spawnSync } from 'node:child_process';

/** @import { SpawnSyncOptions } from 'node:child_process' */

/**
 * Runs a command to its end on this terminal, and throws unless it succeeds.
 *
 * @param {string} command
 * @param {string[]} args
 * @param {SpawnSyncOptions} [options]
 */
export function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { stdio: 'inherit', ...options });
  if (status === 0) return;
  throw new Error(
    `\`${[command, ...args].join(' ')}\` failed${error ? `: ${error.message}` : '.'}`,
  );
}

/**
 * @param {string[]} args Plain words only: on Windows npm is a batch file, and needs a shell.
 * @param {SpawnSyncOptions} [options]
 */
export function runNpm(args, options) {
  run('npm', args, { shell: process.platform === 'win32', ...options });
}

/**
 * Whether a command is on the path of a POSIX system.
 *
 * @param {string} command
 * @returns {boolean}
 */
export function hasCommand(command) {
  return spawnSync('sh', ['-c', 'command -v "$0"', command]).status === 0;
}

export const isRoot = process.getuid?.() === 0;
