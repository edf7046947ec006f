// Packages what `npm run build` has built, for the system and processor that this runs on.
import fs from 'node:fs/promises';
import path from 'node:path';
import type { Configuration } from 'electron-builder';
import { packagedElectron } from './build/package/packagedElectron.js';
import { outputFolder, projectRoot } from './build/paths.js';

const electron = packagedElectron();
const runtimeNote = electron.isFallback ? `-fallback-electron-${electron.version}` : '';

export default {
  appId: 'app.cuelane.editor',
  productName: 'Cuelane',
  artifactName: `\${name}-\${version}-${process.platform}-${process.arch}${runtimeNote}.\${ext}`,
  directories: {
    app: outputFolder,
    output: path.resolve(outputFolder, '../release'),
    buildResources: 'build/icons',
  },
  icon: 'build/icons/1024x1024.png',
  publish: null,

  electronDist: electron.folder,
  electronVersion: electron.version,
  // A copy of Electron keeps the app that runs `electron FOLDER`.
  afterPack: ({ packager, appOutDir }) =>
    fs.rm(path.join(packager.getResourcesDir(appOutDir), 'default_app.asar'), { force: true }),

  // The bundles hold their dependencies, apart from the MIDI module, which comes ready built.
  npmRebuild: false,
  files: [
    '{main,renderer,examples}/**',
    '!**/*.{map,licences.md}',
    '!**/node_modules/node-addon-api/**',
    '!**/node_modules/@julusian/midi/{src-cpp,vendor}/**',
    `!**/node_modules/@julusian/midi/prebuilds/!(midi-${process.platform}-${process.arch})/**`,
  ],
  asarUnpack: ['examples/**', '**/*.node'],
  extraResources: [
    { from: path.join(projectRoot, 'LICENSE'), to: 'licences/Cuelane.txt' },
    { from: outputFolder, to: 'licences', filter: '{main,renderer}/*.licences.md' },
  ],

  // `grantFileProtocolExtraPrivileges` stays on, as the windows load their modules from `file://`.
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    onlyLoadAppFromAsar: true,
    enableCookieEncryption: true,
    // Electron checks it on macOS and Windows only.
    enableEmbeddedAsarIntegrityValidation: true,
    // Apple silicon refuses a program whose signature the fuses have broken.
    resetAdHocDarwinSignature: true,
  },

  fileAssociations: {
    ext: 'cuelane',
    name: 'Cuelane project',
    description: 'Cuelane project',
    mimeType: 'application/x-cuelane',
    rank: 'Owner',
  },

  linux: {
    target: 'AppImage',
    icon: 'build/icons',
    syncDesktopName: true,
    category: 'AudioVideo;Audio;Sequencer',
    extraFiles: [
      { from: 'build/linux', to: 'desktop' },
      { from: 'build/icons/cuelane.svg', to: 'desktop/cuelane.svg' },
    ],
  },
  // Otherwise its desktop entry turns the sandbox off.
  appImage: { executableArgs: [] },

  win: { target: 'nsis' },
  // Only an installation for all users associates files.
  nsis: { oneClick: false, perMachine: true, allowToChangeInstallationDirectory: true },

  mac: {
    target: 'dmg',
    category: 'public.app-category.music',
    extendInfo: {
      NSLocalNetworkUsageDescription: 'Cuelane sends cues to the devices that a show names.',
    },
  },
} satisfies Configuration;
