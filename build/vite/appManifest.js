import fs from 'node:fs';
import path from 'node:path';
import { outputFolder, projectRoot } from '../paths.js';

/**
 * Gives the output folder a `package.json`, so that Electron can run it wherever it is.
 *
 * @param {string} main The main process's bundle, relative to the output folder.
 * @returns {import('vite').Plugin}
 */
export function appManifest(main) {
  return {
    name: 'cuelane:app-manifest',
    writeBundle() {
      const source = fs.readFileSync(path.join(projectRoot, 'package.json'), 'utf8');
      const { name, productName, version, type } = JSON.parse(source);
      const manifest = JSON.stringify({ name, productName, version, type, main }, null, 2);
      fs.writeFileSync(path.join(outputFolder, 'package.json'), manifest);
    },
  };
}
