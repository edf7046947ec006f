// npm start [-- FILE]
import { runElectron } from '../electron/launchElectron.js';
import { outputFolder } from '../paths.js';
import { enterCallersFolder, runScript } from './runScript.js';

await runScript(async (args) => {
  const { buildBundles } = await import('../vite/bundles.js');
  await buildBundles();
  enterCallersFolder();
  process.exitCode = await runElectron(outputFolder, args);
});
