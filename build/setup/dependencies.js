import fs from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../paths.js';
import { runNpm } from './commands.js';

/** Installs from the lock file, unless `node_modules` already matches it. */
export function ensureDependencies() {
  if (matchesLockFile(projectRoot)) return;
  const isFresh = !fs.existsSync(path.join(projectRoot, 'node_modules'));
  const install = isFresh ? ['ci'] : ['install', '--no-save'];
  runNpm([...install, '--include=dev', '--no-audit', '--no-fund'], { cwd: projectRoot });
}

/**
 * Whether every locked package is installed at its locked version. Optional packages may be absent:
 * most are binaries for other platforms.
 *
 * @param {string} root
 * @returns {boolean}
 */
function matchesLockFile(root) {
  /** @type {{ packages: Record<string, { version: string, optional?: boolean }> }} */
  const { packages } = JSON.parse(fs.readFileSync(path.join(root, 'package-lock.json'), 'utf8'));
  return Object.entries(packages)
    .filter(([folder]) => folder.startsWith('node_modules/'))
    .every(([folder, { version, optional }]) => {
      const manifest = path.join(root, folder, 'package.json');
      if (!fs.existsSync(manifest)) return optional;
      return JSON.parse(fs.readFileSync(manifest, 'utf8')).version === version;
    });
}
