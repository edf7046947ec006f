import fs from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../paths.js';

/**
 * Puts `icon.png` beside a bundle. X11 drops an icon that is much larger.
 *
 * @returns {import('vite').Plugin}
 */
export function windowIcon() {
  return {
    name: 'cuelane:window-icon',
    writeBundle({ dir = '' }) {
      const icon = path.join(projectRoot, 'build/icons/128x128.png');
      fs.copyFileSync(icon, path.join(dir, 'icon.png'));
    },
  };
}
