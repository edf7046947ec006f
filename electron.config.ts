import type { Configuration } from 'electron-builder';

export default {
  appId: 'app.cuelane.editor',
  productName: 'Cuelane',
  directories: { output: 'release', buildResources: 'build/icons' },
  // The bundles hold their dependencies, so nothing comes from node_modules.
  files: ['dist/main/**', 'dist/renderer/**', '!**/*.map'],
  npmRebuild: false,
} satisfies Configuration;
