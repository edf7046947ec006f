import { build, createServer, mergeConfig } from 'vite';
import { bundleConfig } from './bundles.js';

/** Long enough for every bundle that holds a changed file to have noticed. */
const SETTLE_MS = 200;

/**
 * Serves the renderer with hot reloading.
 *
 * @returns {Promise<string>} The page's URL.
 */
export async function serveRenderer() {
  const server = await createServer(bundleConfig('renderer'));
  await server.listen();
  const url = server.resolvedUrls?.local[0];
  if (!url) throw new Error('The development server has no local address.');
  return url;
}

/**
 * Rebuilds bundles as their sources change, and calls `onBuilt` each time all of them are up to
 * date. Never resolves; rejects if `onBuilt` does.
 *
 * @param {string[]} names
 * @param {() => Promise<void>} onBuilt
 * @returns {Promise<never>}
 */
export function watchBundles(names, onBuilt) {
  return new Promise((_resolve, reject) => {
    const outdated = new Set(names);
    /** @type {NodeJS.Timeout | undefined} */
    let settling;

    /** @param {string} name */
    async function watch(name) {
      const result = await build(mergeConfig(bundleConfig(name), { build: { watch: {} } }));
      const watcher = /** @type {import('vite').Rolldown.RolldownWatcher} */ (result);
      watcher.on('event', ({ code }) => {
        if (code === 'BUNDLE_START') outdated.add(name);
        if (code === 'BUNDLE_END') outdated.delete(name);
        clearTimeout(settling);
        if (outdated.size === 0) settling = setTimeout(() => onBuilt().catch(reject), SETTLE_MS);
      });
    }

    for (const name of names) watch(name).catch(reject);
  });
}
