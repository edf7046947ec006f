import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect, test as base } from '@playwright/test';
import { fromBuffer } from 'osc-min';
import { buildUnpacked } from '../../build/package/buildPackages.js';
import { outputFolder } from '../../build/paths.js';
import { drop } from './harness/drop';
import { NativeDialogs } from './harness/NativeDialogs';
import { PackagedEditor } from './harness/PackagedEditor';
import { udpReceiver } from './harness/receivers';
import { hasX11 } from './harness/x11';

let home, app;

const test = base.extend({
  start: async ({}, use, testInfo) => {
    const editors = [];
    await use((args, environment) => {
      editors.push(new PackagedEditor(path.join(app, 'cuelane'), home, args, environment));
      return editors.at(-1);
    });
    for (const editor of editors) {
      await editor.kill();
      await testInfo.attach('app output', { body: editor.output });
    }
    fs.rmSync(path.join(home, 'config'), { recursive: true, force: true, maxRetries: 5 });
  },
});

test.skip(!hasX11(), 'The packaged app is driven with xdotool, which needs X11.');

test.beforeAll(async () => {
  test.setTimeout(180_000);
  home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'cuelane-')));
  const { default: config } = await import('../../electron.config');
  const directories = { ...config.directories, output: path.join(home, 'release') };
  app = path.join(home, 'My $how 100%');
  fs.renameSync(await buildUnpacked({ ...config, directories }), app);
});

test.afterAll(() => fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 }));

function write(name, text) {
  fs.writeFileSync(path.join(home, name), text);
  return path.join(home, name);
}

function showFile(name, port) {
  const outputs = [
    { id: 'desk', protocol: 'osc', port },
    { id: 'synth', protocol: 'midi', port: 'A port that no computer has' },
  ];
  const cue = {
    time: 0.1,
    label: name,
    actions: [{ type: 'osc', output: 'desk', address: '/go' }],
  };
  const sequences = [{ name, duration: 0.5, tracks: [{ kind: 'cues', items: [cue] }] }];
  const project = { format: 'cuelane-project', version: 1, outputs, sequences };
  return write(`${name}.cuelane`, JSON.stringify(project));
}

const filesUnder = (folder) => fs.readdirSync(folder, { recursive: true });

/** Everything that the app's utility processes have loaded. */
function loadedByUtilities({ pid }) {
  const read = (file) => fs.readFileSync(file, 'utf8');
  return fs
    .readdirSync(`/proc/${pid}/task`)
    .flatMap((task) => read(`/proc/${pid}/task/${task}/children`).match(/\d+/g) ?? [])
    .filter((child) => read(`/proc/${child}/cmdline`).includes('NodeService'))
    .map((child) => read(`/proc/${child}/maps`))
    .join();
}

test('the fuses are set', async () => {
  const wire = await getCurrentFuseWire(path.join(app, 'cuelane'));
  const fuses = Object.entries(wire).map(([at, state]) => [
    FuseV1Options[at],
    String.fromCharCode(state),
  ]);
  expect(Object.fromEntries(fuses)).toMatchObject({
    RunAsNode: '0',
    EnableNodeOptionsEnvironmentVariable: '0',
    EnableNodeCliInspectArguments: '0',
    OnlyLoadAppFromAsar: '1',
    EnableCookieEncryption: '1',
    EnableEmbeddedAsarIntegrityValidation: '1',
  });
});

test('it holds the licences, every example, and only its own MIDI binary', () => {
  const resources = path.join(app, 'resources');
  expect(fs.readdirSync(resources)).toEqual(['app.asar', 'app.asar.unpacked', 'licences']);
  expect(filesUnder(resources).filter((file) => file.endsWith('.node'))).toEqual([
    expect.stringContaining(`/midi-linux-${process.arch}/`),
  ]);
  expect(filesUnder(path.join(resources, 'app.asar.unpacked/examples'))).toEqual(
    filesUnder(path.join(outputFolder, 'examples')),
  );
  expect(filesUnder(app)).toEqual(
    expect.arrayContaining([
      'LICENSES.chromium.html',
      'resources/licences/Cuelane.txt',
      'resources/licences/main/index.licences.md',
      'resources/licences/renderer/index.licences.md',
    ]),
  );
});

test('it registers itself with the desktop, and takes that back', () => {
  const data = path.join(home, 'desktop data');
  const env = { ...process.env, XDG_DATA_HOME: data };
  const registered = () => filesUnder(data).filter((file) => /\/cuelane\.\w+$/.test(file));

  execFileSync(path.join(app, 'desktop/register'), { env });
  expect(registered().sort()).toEqual([
    'applications/cuelane.desktop',
    'icons/hicolor/scalable/apps/cuelane.svg',
    'mime/packages/cuelane.xml',
  ]);
  const entry = fs.readFileSync(path.join(data, 'applications/cuelane.desktop'), 'utf8');
  expect(entry.match(/^(Exec|MimeType)=.*/gm)).toEqual([
    'MimeType=application/x-cuelane;',
    String.raw`Exec="${home}/My \\$how 100%%/cuelane" %f`,
  ]);

  execFileSync(path.join(app, 'desktop/register'), ['--undo'], { env });
  expect(registered()).toEqual([]);
});

test('it opens, plays, exports and imports, beside a second copy of itself', async ({ start }) => {
  const desk = await udpReceiver();
  const received = () => desk.datagrams.map((datagram) => fromBuffer(datagram).address);
  // Each of these would stop an app without fuses from starting.
  const editor = start([showFile('Matinée', desk.port), '--inspect-brk=127.0.0.1:0'], {
    ELECTRON_RUN_AS_NODE: '1',
    NODE_OPTIONS: '--require=./absent.cjs',
  });
  const page = await editor.connect();
  const play = async (window, name) => {
    await expect(window.getByRole('banner')).toContainText(name, { timeout: 20_000 });
    await window.getByRole('button', { name: 'Play', exact: true }).click();
  };

  await test.step('playback sends OSC, and loads the MIDI module', async () => {
    await play(page, 'Matinée');
    await expect.poll(received).toEqual(['/go']);
    expect(loadedByUtilities(editor)).toContain(`${app}/resources/app.asar.unpacked/node_modules`);
  });

  await test.step('a file handed over meanwhile gets an editor of its own', async () => {
    const second = start([pathToFileURL(showFile('Late show', desk.port)).href]);
    await play(await second.connect(), 'Late show');
    await expect.poll(received).toEqual(['/go', '/go']);
    await second.kill();
  });

  await test.step('the first exports through the real dialog', async () => {
    const exported = path.join(home, 'exported.json');
    await page.getByRole('button', { name: 'Export', exact: true }).click();
    await new NativeDialogs(editor).chooseFile('Export', exported);
    await expect.poll(() => fs.existsSync(exported)).toBe(true);
    expect(JSON.parse(fs.readFileSync(exported, 'utf8'))).toMatchObject({
      format: 'cuelane-sequence',
      tracks: [{ items: [{ time: 0.1, label: 'Matinée' }] }],
    });
  });

  await test.step('the import reader runs', async () => {
    await drop(page, write('captions.srt', '1\n00:00:01,000 --> 00:00:02,000\nAll aboard\n'));
    await expect(page.getByRole('list', { name: 'First items' })).toContainText('All aboard');
  });
});

test('an example opens with its sound and pictures', async ({ start }) => {
  const page = await start([]).connect();
  await page.getByRole('button', { name: /Harbour lights/ }).click();
  await expect(page.getByRole('button', { name: /sea\.ogg/ })).toContainText(/\d kB/);
  const picture = page.locator('img[src^="cuelane-asset:"]').first();
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
});
