import fs from 'node:fs';
import { expect, test } from './harness';
import { boxOf } from './harness/TimelinePage';

const RATE = 48_000;

/** Two seconds of a tone, whose peak tells it from the others. */
function wav(peak) {
  const bytes = Buffer.alloc(44 + RATE * 4);
  bytes.write('RIFF    WAVEfmt                     data');
  const fields = { 4: bytes.length - 8, 16: 16, 20: 0x10001, 24: RATE, 28: RATE * 2, 32: 0x100002 };
  for (const [at, value] of Object.entries(fields)) bytes.writeUInt32LE(value, Number(at));
  bytes.writeUInt32LE(bytes.length - 44, 40);
  for (let at = 0; at < RATE * 2; at++) {
    bytes.writeInt16LE(Math.round(Math.sin(at / 20) * peak * 32_767), 44 + at * 2);
  }
  return bytes;
}

const rows = (page) => page.getByRole('list', { name: 'Assets' }).getByRole('listitem');
const row = (page, name) => rows(page).filter({ hasText: name });
const linksIn = (file) => {
  const { assetFolder, assets } = JSON.parse(fs.readFileSync(file, 'utf8'));
  return [assetFolder, ...assets.map(({ path }) => path)];
};

async function expectLoaded(page, count) {
  await expect(rows(page).and(page.locator('[aria-busy=false]')).getByText('192 kB')).toHaveCount(
    count,
  );
}

async function drop(page, place, ...files) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, ...place, data });
  }
}

async function save(page) {
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText('edited')).toBeHidden();
}

/** Plays from the start, and expects sounds with just these peaks to be started. */
async function expectToHear(page, peaks) {
  await page.evaluate(() => {
    const { prototype } = AudioBufferSourceNode;
    const start = (window.realStart ??= prototype.start);
    window.heard = new Set();
    prototype.start = function (...times) {
      const peak = this.buffer.getChannelData(0).reduce((a, b) => Math.max(a, b));
      if (peak > 0.05) window.heard.add(Math.round(peak * 10) / 10);
      start.apply(this, times);
    };
  });
  await page.keyboard.press('Shift+Space');
  await expect.poll(() => page.evaluate(() => [...window.heard].sort())).toEqual(peaks);
  await page.keyboard.press('.');
}

const regainFocus = (editor) =>
  editor.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].emit('focus'));

function writeSounds(editor, folder) {
  return ['fx/bell.wav', 'fx/gulls.wav', 'music/theme.wav'].map((name, at) => {
    const file = editor.file(`${folder}/${name}`, '');
    fs.writeFileSync(file, wav((at + 1) / 10));
    return file;
  });
}

test('assets are added and placed, and survive a move and a symbolic link', async ({
  editor,
  dialogs,
}) => {
  const [bell, gulls, theme] = writeSounds(editor, 'show');
  const page = await editor.launch();

  await test.step('an untitled project takes files from the dialog and from a drop', async () => {
    await page.getByRole('button', { name: 'Add Assets' }).click();
    await dialogs.chooseFile('Add Assets', bell);
    await expectLoaded(page, 1);
    await drop(page, { x: 90, y: 600 }, bell, gulls, theme);
    await expectLoaded(page, 3);
    await expect(rows(page)).toHaveText([/bell/, /gulls/, /theme/]);
  });

  await test.step('a row is dragged onto the timeline, or placed with Enter', async () => {
    const { x, y } = await boxOf(row(page, 'bell'));
    await page.mouse.move(x + 30, y + 10);
    await page.mouse.down();
    await page.mouse.move(420, 300, { steps: 4 });
    await page.mouse.up();
    await expect(page.getByText('1 clip selected')).toBeVisible();
    await row(page, 'bell').getByRole('button').focus();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await expect(page.getByText('2 items')).toBeVisible();
  });

  await test.step('deleting an asset in use warns, and is undone with its clip', async () => {
    await page.keyboard.press('Delete');
    await expect(page.getByRole('dialog')).toContainText('1 clip in Sequence 1');
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
    await expect(rows(page)).toHaveCount(2);
    await expect(page.getByRole('dialog')).toBeHidden();
    await page.keyboard.press('ControlOrMeta+z');
    await expectLoaded(page, 3);
    await expect(page.getByText('2 items')).toBeVisible();
  });

  await test.step('the saved folder is moved, and opened through a link', async () => {
    await page.keyboard.press('ControlOrMeta+s');
    await dialogs.chooseFile('Save As', editor.file('show/Show.cuelane'));
    await expect(page.getByText('edited')).toBeHidden();
    const links = linksIn(editor.file('show/Show.cuelane'));
    expect(links).toEqual([undefined, 'fx/bell.wav', 'fx/gulls.wav', 'music/theme.wav']);

    fs.renameSync(editor.file('show'), editor.file('tour'));
    fs.symlinkSync(editor.file('tour/Show.cuelane'), editor.file('Link.cuelane'));
    await regainFocus(editor);
    await expectLoaded(page, 0);
    await drop(page, { x: 90, y: 600 }, editor.file('tour/Show.cuelane'));
    await expectLoaded(page, 3);
    await drop(page, { x: 90, y: 600 }, editor.file('Link.cuelane'));
    await expect(page.getByText('Link', { exact: true })).toBeVisible();
    await expectLoaded(page, 3);
  });

  await test.step('only listed assets are served', async () => {
    const statusOf = (address) =>
      page.evaluate(
        (url) => fetch(url).then(({ status }) => status),
        `cuelane-asset://project/${address}`,
      );
    expect(await statusOf('?id=bell')).toBe(200);
    expect(await statusOf('?id=Show.cuelane')).toBe(404);
    expect(await statusOf(`?id=${editor.file('tour/fx/bell.wav')}`)).toBe(404);
    expect(await statusOf(editor.file('tour/Show.cuelane'))).toBe(404);
  });
});

test('lost assets are relinked, and links hold through Save As and Collect', async ({
  editor,
  dialogs,
}) => {
  writeSounds(editor, 'show');
  const paths = { bell: 'fx\\bell.wav', gulls: 'fx\\gulls.wav', theme: 'Music\\Theme.wav' };
  const project = {
    format: 'cuelane-project',
    version: 1,
    assets: Object.entries(paths).map(([id, path]) => ({ id, path })),
    sequences: [
      {
        tracks: Object.keys(paths).map((asset) => ({
          name: asset,
          kind: 'audio',
          items: [{ time: 0, duration: 2, asset }],
        })),
      },
    ],
  };
  const page = await editor.launch(editor.file('show/Show.cuelane', JSON.stringify(project)));
  await expectLoaded(page, 3);

  await test.step('two are lost, and the third plays', async () => {
    fs.renameSync(editor.file('show/fx'), editor.file('usb'));
    await regainFocus(editor);
    await expect(rows(page).filter({ hasText: 'Missing: there is no such file' })).toHaveCount(2);
    await expectToHear(page, [0.3]);
  });

  await test.step('relinking one finds both, as one step', async () => {
    await row(page, 'bell').getByText('Relink…').click();
    await dialogs.chooseFile('Relink bell.wav', editor.file('usb/bell.wav'));
    await expectLoaded(page, 3);
    await page.keyboard.press('ControlOrMeta+z');
    await expectLoaded(page, 1);
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await expectLoaded(page, 3);
    await expectToHear(page, [0.1, 0.2, 0.3]);
  });

  const copy = editor.file('venue/Copy.cuelane');
  await test.step('Save As elsewhere keeps the links', async () => {
    fs.mkdirSync(editor.file('venue'));
    await editor.chooseMenu('File', 'Save As');
    await dialogs.chooseFile('Save As', copy);
    await expect(page.getByText('edited')).toBeHidden();
    expect(linksIn(copy)).toEqual([
      '../show',
      '../usb/bell.wav',
      '../usb/gulls.wav',
      'Music/Theme.wav',
    ]);
  });

  await test.step('after Collect the originals are not needed', async () => {
    await editor.chooseMenu('File', 'Collect Assets');
    await expect(page.getByText('Collected 3 assets in “Copy assets”.')).toBeVisible();
    await save(page);
    expect(linksIn(copy)).toEqual(['Copy assets', 'bell.wav', 'gulls.wav', 'theme.wav']);
    for (const folder of ['show', 'usb']) fs.rmSync(editor.file(folder), { recursive: true });
    await regainFocus(editor);
    await expectToHear(page, [0.1, 0.2, 0.3]);
  });

  await test.step('a file that is spoilt is marked as undecodable', async () => {
    editor.file('venue/Copy assets/gulls.wav', 'not a sound');
    await regainFocus(editor);
    await expect(row(page, 'gulls')).toContainText(/Relink….*Undecodable: ./s);
    await expectLoaded(page, 2);
  });
});
