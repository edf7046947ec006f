import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { projectRoot } from '../build/paths.js';

export default defineConfig({
  root: projectRoot,
  plugins: [svelte({ configFile: false })],
  test: {
    testTimeout: 30_000,
    maxWorkers: '100%',
    // Loading the source anew for each file would take as long as the tests do.
    isolate: false,
    setupFiles: 'test/unit/support/tidyUp.ts',
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['test/unit/**/*.test.ts'],
          exclude: ['test/unit/renderer/**'],
        },
      },
      {
        extends: true,
        resolve: { conditions: ['browser'] },
        test: {
          name: 'renderer',
          include: ['test/unit/renderer/**/*.test.ts'],
          environment: './build/vite/runesEnvironment.js',
        },
      },
    ],
  },
});
