// npm run package
import path from 'node:path';
import { projectRoot } from '../paths.js';
import { runScript } from './runScript.js';

await runScript(async () => {
  const { runnerImport } = await import('vite');
  const { buildBundles } = await import('../vite/bundles.js');
  const { buildPackages } = await import('../package/buildPackages.js');
  await buildBundles();
  const { module } = await runnerImport(path.join(projectRoot, 'electron.config.ts'));
  const { made, skipped } = await buildPackages(module.default);
  console.log();
  for (const file of made) console.log(`Made ${file}`);
  for (const target of skipped) console.log(`Skipped ${target}.`);
});
