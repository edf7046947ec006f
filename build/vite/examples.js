import fs from 'node:fs';
import path from 'node:path';
import { outputFolder, projectRoot } from '../paths.js';

/** The library's example is a web page, of no use to the editor. */
const LEFT_OUT = 'player';

/**
 * Copies the example projects and their media to where the welcome view opens them from.
 *
 * @returns {import('vite').Plugin}
 */
export function examples() {
  return {
    name: 'cuelane:examples',
    writeBundle() {
      const target = path.join(outputFolder, 'examples');
      fs.rmSync(target, { recursive: true, force: true });
      fs.cpSync(path.join(projectRoot, 'docs/examples'), target, {
        recursive: true,
        filter: (source) => path.basename(source) !== LEFT_OUT,
      });
    },
  };
}
