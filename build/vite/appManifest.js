import fs from 'node:fs';
import path from 'node:path';
import { outputFolder, projectRoot } from '../paths.js';

const FIELDS = [
  'name',
  'productName',
  'desktopName',
  'version',
  'description',
  'author',
  'type',
  'dependencies',
];

/**
 * Gives the output folder a `package.json`, so that Electron can run it wherever it is, and
 * electron-builder can package it.
 *
 * @param {string} main The main process's bundle, relative to the output folder.
 * @returns {import('vite').Plugin}
 */
export function appManifest(main) {
  return {
    name: 'cuelane:app-manifest',
    writeBundle() {
      const source = fs.readFileSync(path.join(projectRoot, 'package.json'), 'utf8');
      const project = JSON.parse(source);
      const kept = Object.fromEntries(FIELDS.map((field) => [field, project[field]]));
      const manifest = JSON.stringify({ ...kept, main }, null, 2);
      fs.writeFileSync(path.join(outputFolder, 'package.json'), manifest);
    },
  };
}
