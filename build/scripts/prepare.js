// npm runs this before it packs or links the package, or installs it from git, which need a build.
// It also does after installing a checkout's own dependencies, which does not.
import path from 'node:path';
import { projectRoot } from '../paths.js';
import { run } from '../setup/commands.js';

const { npm_command: command, npm_config_local_prefix: prefix, npm_config_global } = process.env;

const isInstallingDependencies =
  (command === 'ci' || command === 'install') &&
  npm_config_global !== 'true' &&
  prefix !== undefined &&
  path.relative(prefix, projectRoot) === '';

if (!isInstallingDependencies) {
  run(process.execPath, [path.join(projectRoot, 'build/scripts/build.js')], {
    env: { ...process.env, CUELANE_OUT: 'dist' },
    // What `npm pack` prints is read by programs.
    stdio: ['ignore', process.stderr, 'inherit'],
  });
}
