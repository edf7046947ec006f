// npm run bench [-- NAME... --OPTION=VALUE...]
//
// Builds, and runs the measures in test/bench. `--no-build` measures what is already built.
import path from 'node:path';
import { projectRoot } from '../paths.js';
import { runScript } from './runScript.js';

await runScript(async (args) => {
  const { runnerImport } = await import('vite');
  const { buildBundles } = await import('../vite/bundles.js');
  const folder = path.join(projectRoot, 'test/bench');
  /** @param {string} file */
  const load = async (file) =>
    (await runnerImport(path.join(folder, file), { root: projectRoot })).module;

  const { run } = await load('run.ts');
  process.exitCode = (await run(args, { folder, load, build: buildBundles })) ? 0 : 1;
});
