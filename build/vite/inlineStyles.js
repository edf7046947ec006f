import path from 'node:path';

/** @import { Plugin } from 'vite' */

const STYLE_LINK = /<link rel="stylesheet"[^>]* href="\.\/([^"]+)">/g;

/**
 * Writes each page's styles into it. With a debugger attached, as in tests, Chromium 114 now and
 * then deadlocks as it collects a style sheet that was linked from `file://`.
 *
 * @returns {Plugin}
 */
export function inlineStyles() {
  return {
    name: 'cuelane:inline-styles',
    apply: 'build',
    enforce: 'post',
    // Or the styles of what loads later would be linked then.
    config: () => ({ build: { cssCodeSplit: false } }),
    generateBundle(_options, bundle) {
      const assets = Object.values(bundle).filter((file) => file.type === 'asset');
      const sheets = new Map(
        assets
          .filter(({ fileName }) => fileName.endsWith('.css'))
          .map(({ fileName, source }) => [
            fileName,
            String(source).replaceAll('url(./', `url(./${path.posix.dirname(fileName)}/`),
          ]),
      );
      for (const page of assets.filter(({ fileName }) => fileName.endsWith('.html'))) {
        page.source = String(page.source).replace(
          STYLE_LINK,
          (_link, /** @type {string} */ sheet) => `<style>${sheets.get(sheet)}</style>`,
        );
      }
      for (const sheet of sheets.keys()) delete bundle[sheet];
    },
  };
}
