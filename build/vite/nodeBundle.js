import fs from 'node:fs';
import path from 'node:path';
import { outputFolder, projectRoot } from '../paths.js';
import { licenceNotices } from './licenceNotices.js';

/** @import { InlineConfig, Plugin } from 'vite' */

const SHEBANG = '#!/usr/bin/env node';

/**
 * One CommonJS file for Node 18, with its dependencies inside.
 *
 * @param {string} entry Relative to the project.
 * @param {string} output Relative to the output folder.
 * @param {Plugin[]} [plugins]
 * @returns {InlineConfig}
 */
export function nodeBundle(entry, output, plugins = []) {
  return {
    configFile: false,
    root: projectRoot,
    publicDir: false,
    logLevel: 'warn',
    plugins,
    define: { 'process.env.NODE_ENV': JSON.stringify('production') },
    ssr: { noExternal: true, external: ['electron'] },
    build: {
      ssr: entry,
      target: 'node18',
      outDir: path.join(outputFolder, path.dirname(output)),
      emptyOutDir: false,
      license: licenceNotices(path.parse(output).name),
      sourcemap: true,
      rolldownOptions: {
        output: { format: 'cjs', entryFileNames: path.basename(output), codeSplitting: false },
      },
    },
  };
}

/**
 * Lets a shell run the bundle.
 *
 * @returns {Plugin}
 */
export function executable() {
  return {
    name: 'cuelane:executable',
    // The bundler keeps a shebang that the entry point already has.
    banner: ({ facadeModuleId }) =>
      facadeModuleId && fs.readFileSync(facadeModuleId, 'utf8').startsWith('#!') ? '' : SHEBANG,
    writeBundle({ dir = '', entryFileNames }) {
      fs.chmodSync(path.join(dir, String(entryFileNames)), 0o755);
    },
  };
}
