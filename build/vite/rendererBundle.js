import path from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { outputFolder, projectRoot } from '../paths.js';
import { inlineStyles } from './inlineStyles.js';
import { licenceNotices } from './licenceNotices.js';

/** @import { InlineConfig, Plugin } from 'vite' */

const PAGES = ['index.html', 'stage.html'];
const POLICY_TAG = /<meta\s[^>]*http-equiv="Content-Security-Policy"[^>]*>/i;
const DEVELOPMENT_POLICY = [
  "default-src 'self' data: blob: cuelane-asset:",
  "script-src 'self'",
  "worker-src 'self' blob:",
  "style-src 'self' 'unsafe-inline'",
  "connect-src 'self' ws://127.0.0.1:* cuelane-asset:",
].join('; ');

/**
 * The windows' pages: built to load from `file://`, or served with hot reloading.
 *
 * @returns {InlineConfig}
 */
export function rendererBundle() {
  return {
    configFile: false,
    root: path.join(projectRoot, 'renderer'),
    base: './',
    logLevel: 'warn',
    plugins: [svelte({ configFile: false }), developmentPolicy(), inlineStyles()],
    server: { host: '127.0.0.1' },
    build: {
      target: 'chrome114',
      outDir: path.join(outputFolder, 'renderer'),
      emptyOutDir: true,
      license: licenceNotices('index'),
      sourcemap: true,
      // The content security policy refuses `data:` URLs.
      assetsInlineLimit: 0,
      modulePreload: false,
      // The page loads from disk, where download sizes do not matter.
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: {
        input: PAGES.map((page) => path.join(projectRoot, 'renderer', page)),
        // Compiles the components that are imported from a library's index, not all that it lists.
        experimental: { lazyBarrel: true },
        checks: { bundlerTimings: false },
      },
    },
  };
}

/**
 * Hot reloading needs inline styles and a socket, which the page's own policy forbids.
 *
 * @returns {Plugin}
 */
function developmentPolicy() {
  const tag = `<meta http-equiv="Content-Security-Policy" content="${DEVELOPMENT_POLICY}" />`;
  return {
    name: 'cuelane:development-policy',
    apply: 'serve',
    transformIndexHtml: (html) => html.replace(POLICY_TAG, tag),
  };
}
