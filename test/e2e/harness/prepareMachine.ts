import fs from 'node:fs';
import path from 'node:path';
import { findElectron } from '../../../build/electron/findElectron.js';
import { hasDisplay } from '../../../build/electron/launchElectron.js';
import { outputFolder, projectRoot } from '../../../build/paths.js';
import { ensureCommands } from '../../../build/setup/systemPackages.js';
import { startVirtualDisplays } from './virtualDisplay';
import { hasX11 } from './x11';

/**
 * Provides Electron and a display for each worker, and leaves them in the environment, which the
 * workers inherit. Resolves to a function that ends what it started.
 */
export default async function prepareMachine({ workers = 1 } = {}): Promise<
  (() => void) | undefined
> {
  if (!fs.existsSync(path.join(outputFolder, 'package.json'))) {
    throw new Error(`There is no app in ${outputFolder}. Run \`npm run build\` first.`);
  }
  process.env.CUELANE_TEST_ELECTRON = findElectron(projectRoot);

  const stopDisplay = hasDisplay() ? undefined : await startVirtualDisplays(workers);
  if (hasX11()) ensureCommands({ xdotool: 'xdotool', xclip: 'xclip' });
  if (process.platform === 'linux') ensureCommands({ oscdump: 'liblo-tools', tshark: 'tshark' });
  return stopDisplay;
}
