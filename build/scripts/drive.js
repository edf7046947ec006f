// npm run drive -- SCRIPT [FILE...]
//
// Runs a script against the built app, under Xvfb where there is no display. For example:
//
//   export default async ({ page }) => page.screenshot({ path: 'editor.png' });
import path from 'node:path';
import { projectRoot } from '../paths.js';
import { enterCallersFolder, runScript } from './runScript.js';

await runScript(async (args) => {
  enterCallersFolder();
  const [scriptFile, ...files] = args.map((file) => path.resolve(file));
  if (!scriptFile) throw new Error('Usage: npm run drive -- SCRIPT [FILE...]');

  const { runnerImport } = await import('vite');
  const harnessFile = path.join(projectRoot, 'test/e2e/harness/drive.ts');
  const { module: harness } = await runnerImport(harnessFile, { root: projectRoot });
  const { module: script } = await runnerImport(scriptFile, { root: projectRoot });
  await harness.drive(script.default, files);
});
