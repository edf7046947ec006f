import type { Configuration } from 'electron-builder';

export default {
  appId: 'app.cuelane.editor',
  productName: 'Cuelane',
  directories: { output: 'release', buildResources: 'build/icons' },
  // The bundles hold their dependencies, apart from the native MIDI module, which is added for them.
  files: ['dist/main/**', 'dist/renderer/**', '!**/*.map'],
  npmRebuild: false,
} satisfies Configuration;
