import { build } from 'vite';
import { appManifest } from './appManifest.js';
import { examples } from './examples.js';
import { libraryBundle } from './libraryBundle.js';
import { nativeModules } from './nativeModules.js';
import { executable, nodeBundle } from './nodeBundle.js';
import { rendererBundle } from './rendererBundle.js';
import { windowIcon } from './windowIcon.js';

/** @type {Record<string, () => import('vite').InlineConfig>} */
const BUNDLES = {
  main: () =>
    nodeBundle('main/index.ts', 'main/index.cjs', [
      appManifest('main/index.cjs'),
      examples(),
      windowIcon(),
    ]),
  preload: () => nodeBundle('main/preload.ts', 'main/preload.cjs'),
  playback: () => nodeBundle('main/playback/index.ts', 'main/playback.cjs', [nativeModules()]),
  import: () => nodeBundle('main/import/index.ts', 'main/import.cjs'),
  cli: () => nodeBundle('main/cli/index.ts', 'cli/cuelane.cjs', [executable(), nativeModules()]),
  renderer: rendererBundle,
  library: libraryBundle,
};

/**
 * @param {string} name
 * @returns {import('vite').InlineConfig}
 */
export function bundleConfig(name) {
  const configure = BUNDLES[name];
  if (configure) return configure();
  throw new Error(`There is no bundle "${name}". Choose from ${Object.keys(BUNDLES).join(', ')}.`);
}

/**
 * Builds the named bundles, or all of them. One that fails does not hold up the rest.
 *
 * @param {string[]} [names]
 */
export async function buildBundles(names = []) {
  const chosen = names.length > 0 ? names : Object.keys(BUNDLES);
  /** @type {string[]} */
  const failures = [];
  await Promise.all(
    chosen.map((name) =>
      build(bundleConfig(name)).catch((error) => failures.push(`${name}: ${error.message}`)),
    ),
  );
  if (failures.length > 0) throw new Error(failures.join('\n\n'));
}
