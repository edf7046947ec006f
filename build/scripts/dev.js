// npm run dev [-- FILE]
import { once } from 'node:events';
import { launchElectron } from '../electron/launchElectron.js';
import { outputFolder } from '../paths.js';
import { enterCallersFolder, runScript } from './runScript.js';

/** @type {import('node:child_process').ChildProcess | undefined} */
let electron;

process.on('exit', () => electron?.kill('SIGKILL'));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());

await runScript(async (args) => {
  const { serveRenderer, watchBundles } = await import('../vite/development.js');
  process.env.CUELANE_DEV_URL = await serveRenderer();
  enterCallersFolder();
  await watchBundles(['main', 'preload', 'playback', 'import'], () => restartEditor(args));
});

/**
 * Quitting the editor ends development; after a crash it waits for the next change.
 *
 * @param {string[]} args
 */
async function restartEditor(args) {
  // A gentler signal would stop at the prompt about unsaved changes.
  if (electron?.kill('SIGKILL')) await once(electron, 'exit');
  electron = launchElectron(outputFolder, args);
  electron.on('exit', (code) => {
    if (code === 0) process.exit();
  });
}
