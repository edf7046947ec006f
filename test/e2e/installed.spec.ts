import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { electronFolder } from '../../build/electron/findElectron.js';
import { projectRoot } from '../../build/paths.js';
import { hasX11 } from './harness/x11';

const SHOW = JSON.stringify({
  format: 'cuelane-project',
  version: 1,
  sequences: [
    {
      name: 'Show',
      duration: 2,
      tracks: [
        { kind: 'cues', items: [{ time: 1, label: 'Go' }] },
        {
          kind: 'curve',
          name: 'level',
          items: [0, 1].map((value) => ({ time: 2 * value, value })),
        },
      ],
    },
  ],
});

const PROGRAM = `
  import { Timeline, TimelinePlayer } from 'cuelane';
  const timeline = new Timeline<(name: string) => void>({ unit: 'seconds' });
  timeline.addEvent(0, (name) => console.log('Hello, ' + name));
  new TimelinePlayer(timeline, { context: 'house' }).play();
  // @ts-expect-error: the context is of the wrong type
  () => new TimelinePlayer(timeline, { context: 1 });`;

/** As in a user's terminal: nothing of the npm script that runs these tests. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|CUELANE_|INIT_CWD)/.test(name),
  ),
);

const runIn = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();

let scratch, source;

test.skip(!hasX11(), 'The editor’s window is found with xdotool, which needs X11.');
test.describe.configure({ timeout: 300_000 });

// A repository of the working tree as it is now, with nothing built.
test.beforeAll(() => {
  scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'cuelane-')));
  source = path.join(scratch, 'source');
  const leftOut = ['.git', 'dist', 'node_modules', 'release', 'test', 'test-results'];
  fs.cpSync(projectRoot, source, {
    recursive: true,
    filter: (file) => !leftOut.includes(path.relative(projectRoot, file)),
  });
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@localhost'];
  runIn(source, 'git', 'init');
  runIn(source, 'git', 'add', '.');
  runIn(source, 'git', ...author, 'commit', '--no-gpg-sign', '--message=Snapshot');
  fs.symlinkSync(path.join(projectRoot, 'node_modules'), path.join(source, 'node_modules'));
});

test.afterAll(() => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

test('installing a checkout’s own dependencies builds nothing', () => {
  const folder = path.join(scratch, 'checkout');
  const { scripts, type } = JSON.parse(fs.readFileSync(path.join(source, 'package.json'), 'utf8'));
  // With no source and no dependencies, a build could only fail.
  fs.cpSync(path.join(source, 'build'), path.join(folder, 'build'), { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ scripts, type }));
  for (const command of ['install', 'ci']) {
    expect(runIn(folder, 'npm', command, '--no-audit', '--loglevel=notice')).toContain('prepare');
  }
  expect(fs.existsSync(path.join(folder, 'dist'))).toBe(false);
});

const ORIGINS = {
  'a tarball': () => path.join(source, runIn(source, 'npm', 'pack', '--silent')),
  'a git URL': () => `git+${pathToFileURL(source)}`,
};

for (const [name, origin] of Object.entries(ORIGINS)) {
  test(`installed from ${name}, the commands, the library and the editor work`, async () => {
    const folder = fs.mkdtempSync(path.join(scratch, 'user-'));
    const run = (...words) => runIn(folder, ...words);
    const cuelane = (line) => run('npx', '--no', 'cuelane', ...line.split(' '));
    const file = `${path.basename(folder)}.cuelane`;

    run('npm', 'install', '--prefix=.', '--prefer-offline', '--no-audit', origin());
    fs.writeFileSync(path.join(folder, file), SHOW);

    await test.step('it brings the examples, and no Electron', () => {
      const has = (name) => fs.existsSync(path.join(folder, 'node_modules', name));
      expect(has('cuelane/dist/examples/media/sea.ogg')).toBe(true);
      expect(has('electron')).toBe(false);
    });

    await test.step('the commands run', () => {
      expect(JSON.parse(cuelane(`export ${file}`)).format).toBe('cuelane-sequence');
      expect(cuelane(`play ${file} --fast`)).toContain('"label":"Go"');
      expect(JSON.parse(cuelane(`sample ${file} --at 1`)).values).toEqual({ level: 0.5 });
      expect(cuelane(`check ${file}`)).toContain(file);
    });

    await test.step('a program that uses the library passes the type check, and runs', () => {
      const tsc = [path.join(projectRoot, 'node_modules/typescript/bin/tsc'), 'program.mts'];
      const strict = [...tsc, '--strict', '--skipDefaultLibCheck', '--target', 'es2022'];
      fs.writeFileSync(path.join(folder, 'program.mts'), PROGRAM);
      run('node', ...strict, '--module', 'esnext', '--moduleResolution', 'bundler');
      run('node', ...strict, '--module', 'nodenext');
      expect(run('node', 'program.mjs')).toBe('Hello, house');
    });

    await test.step('the editor opens the file', () => expectEditorToOpen(folder, file));
  });
}

async function expectEditorToOpen(folder, file) {
  const ELECTRON_OVERRIDE_DIST_PATH = electronFolder(process.env.CUELANE_TEST_ELECTRON);
  const npx = spawn('npx', ['--no', 'cuelane', file], {
    cwd: folder,
    env: { ...env, ELECTRON_OVERRIDE_DIST_PATH, XDG_CONFIG_HOME: path.join(folder, 'config') },
    stdio: 'ignore',
    detached: true,
  });
  const exited = once(npx, 'exit');
  const title = `^${path.parse(file).name} .* Cuelane$`;
  try {
    // A window shows only once its page has been drawn.
    await expect(() => {
      runIn(folder, 'xdotool', 'search', '--onlyvisible', '--name', title);
    }).toPass({ timeout: 30_000, intervals: [250] });
  } finally {
    if (npx.exitCode === null) process.kill(-npx.pid, 'SIGKILL');
    await exited;
  }
}
