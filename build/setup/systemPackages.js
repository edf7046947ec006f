import { spawnSync } from 'node:child_process';
import { hasCommand, isRoot, run } from './commands.js';

const ELECTRON_PACKAGES = ['libgtk-3-0', 'libnss3', 'libgbm1', 'libasound2', 'fonts-dejavu-core'];

/**
 * Provides the shared libraries that Electron needs on Linux.
 *
 * @param {string} executable
 */
export function ensureElectronLibraries(executable) {
  if (process.platform !== 'linux') return;
  const { stdout } = spawnSync('ldd', [executable], { encoding: 'utf8' });
  const missing = new Set(stdout?.match(/\S+(?= => not found)/g));
  if (missing.size > 0) install(ELECTRON_PACKAGES, [...missing]);
}

/**
 * Provides Linux commands.
 *
 * @param {Record<string, string>} packageByCommand
 */
export function ensureCommands(packageByCommand) {
  const missing = Object.entries(packageByCommand).filter(([command]) => !hasCommand(command));
  if (missing.length === 0) return;
  install(
    missing.map(([, name]) => name),
    missing.map(([command]) => command),
  );
}

/**
 * Installs Debian packages as root. Anyone else gets an error that holds the command to run.
 *
 * @param {string[]} packages
 * @param {string[]} missing What they provide that this system lacks.
 */
function install(packages, missing) {
  const lack = `This system lacks ${missing.join(', ')}.`;
  if (!isRoot || !hasCommand('apt-get')) {
    const command = `sudo apt-get update && sudo apt-get ${installArguments(packages).join(' ')}`;
    throw new Error(`${lack} On Debian or Ubuntu, run:\n\n  ${command}\n`);
  }
  console.error(`${lack} Installing with apt.`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', [...installArguments(packages), '-qq'], { env });
}

/**
 * @param {string[]} packages
 * @returns {string[]}
 */
function installArguments(packages) {
  return ['install', '-y', '--no-install-recommends', ...packages.map(currentName)];
}

/**
 * Debian 13 and Ubuntu 24.04 added `t64` to the names of some libraries.
 *
 * @param {string} name
 * @returns {string}
 */
function currentName(name) {
  const renamed = `${name}t64`;
  return spawnSync('apt-cache', ['show', renamed]).status === 0 ? renamed : name;
}
