import fs from 'node:fs';
import path from 'node:path';
import { outputFolder, projectRoot } from '../paths.js';

const NATIVE_MODULE = 'node_modules/@julusian/midi';

/**
 * Links the native MIDI module, which no bundle can hold, into an output folder from which Node
 * would not find the project's `node_modules`.
 *
 * @returns {import('vite').Plugin}
 */
export function nativeModules() {
  return {
    name: 'cuelane:native-modules',
    writeBundle() {
      if (outputFolder.startsWith(projectRoot)) return;
      const link = path.join(outputFolder, NATIVE_MODULE);
      fs.mkdirSync(path.dirname(link), { recursive: true });
      if (fs.lstatSync(link, { throwIfNoEntry: false })) fs.unlinkSync(link);
      fs.symlinkSync(path.join(projectRoot, NATIVE_MODULE), link, 'junction');
    },
  };
}
