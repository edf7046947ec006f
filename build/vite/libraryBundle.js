import path from 'node:path';
import { outputFolder, projectRoot } from '../paths.js';
import { declarations } from './declarations.js';
import { licenceNotices } from './licenceNotices.js';

const ENTRY = path.join(projectRoot, 'shared/index.ts');

/**
 * ES modules for Node and browsers, with their dependencies inside. The sequence player, with the
 * reader of files, is a module of its own, so that a user's bundler can leave it out whole:
 * `sideEffects` in `package.json` allows that, by listing only the app's source.
 *
 * @returns {import('vite').InlineConfig}
 */
export function libraryBundle() {
  return {
    configFile: false,
    root: projectRoot,
    publicDir: false,
    logLevel: 'warn',
    plugins: [declarations(ENTRY)],
    define: { 'process.env.NODE_ENV': JSON.stringify('production') },
    build: {
      lib: { entry: ENTRY, formats: ['es'] },
      target: 'es2022',
      outDir: path.join(outputFolder, 'library'),
      emptyOutDir: true,
      license: licenceNotices('index'),
      minify: false,
      reportCompressedSize: false,
      rolldownOptions: {
        checks: { bundlerTimings: false },
        output: {
          entryFileNames: 'index.js',
          chunkFileNames: '[name].js',
          minifyInternalExports: false,
          codeSplitting: {
            groups: [
              { name: 'core', test: /[\\/](Timeline(Map|Player)|FramePlayer|ManualClock)\.ts$/ },
              { name: 'sequences', test: /[\\/]SequencePlayer\.ts$/ },
            ],
          },
        },
      },
    },
  };
}
