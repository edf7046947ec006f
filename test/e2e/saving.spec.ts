import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from './harness';
import { journalsOf } from './harness/crashes';
import { TimelinePage } from './harness/TimelinePage';

const items = Array.from({ length: 2000 }, (_, time) => ({ time, label: 'Go' }));
const PROJECT = JSON.stringify({
  format: 'cuelane-project',
  version: 1,
  sequences: [{ tracks: [{ name: 'Lights', kind: 'cues', items }] }],
});

const textOf = (file) => fs.readFileSync(file, 'utf8');
const trackCountIn = (file) => JSON.parse(textOf(file)).sequences[0].tracks.length;
const succeeds = (command, ...args) => spawnSync(command, args).status === 0;
const save = (page) => page.keyboard.press('ControlOrMeta+s');

async function addTrack(page, total) {
  const { headers } = new TimelinePage(page);
  await expect(headers).toHaveCount(total - 1);
  await page.keyboard.press('ControlOrMeta+t');
  await expect(headers).toHaveCount(total);
}

test('a full disk or a read-only folder leaves the file whole and the edits in hand', async ({
  editor,
}) => {
  test.skip(process.platform !== 'linux', 'The faults are made with Linux’s tools.');
  const folder = editor.file('disk');
  fs.mkdirSync(folder);
  const isMounted = succeeds('mount', '-t', 'tmpfs', '-o', 'size=64k', 'tmpfs', folder);
  const remount = (options) => succeeds('mount', '-o', `remount,${options}`, folder);
  const limitFiles = (size) => succeeds('prlimit', `--pid=${editor.pid}`, `--fsize=${size}:`);
  try {
    const show = editor.file('disk/Show.cuelane', PROJECT);
    const page = await editor.launch(show);
    await addTrack(page, 2);
    const expectFailure = async (cause) => {
      await save(page);
      await expect(page.getByText(cause)).toBeVisible();
      expect(textOf(show)).toBe(PROJECT);
      expect(fs.readdirSync(folder)).toEqual(['Show.cuelane']);
      expect(journalsOf(editor)).toHaveLength(1);
    };

    if (isMounted) {
      await expectFailure('the disk is full');
      remount('ro');
      await expectFailure('the disk is read-only');
      remount('rw,size=4m');
    } else {
      limitFiles(20_000);
      await expectFailure('too large for the disk');
      limitFiles('unlimited');
      fs.chmodSync(folder, 0o555);
      // Permissions do not stop root.
      if (process.getuid() !== 0) await expectFailure('permission is denied');
      fs.chmodSync(folder, 0o755);
    }

    await save(page);
    await expect(page.getByText('Saved “Show.cuelane”')).toBeVisible();
    expect(trackCountIn(show)).toBe(2);
    expect(journalsOf(editor)).toEqual([]);
  } finally {
    if (isMounted) succeeds('umount', '--lazy', folder);
  }
});

test('a changed file and a running show are each asked about', async ({ editor, dialogs }) => {
  const show = editor.file('Show.cuelane', PROJECT);
  editor.file('Show.cuelane.tmp-1234567890abcdef', 'left by a kill');
  const page = await editor.launch(show);
  await addTrack(page, 2);
  const theirs = PROJECT.replace('Lights', 'Lamps!');

  await test.step('Overwrite keeps the other program’s version as the backup', async () => {
    fs.writeFileSync(show, theirs);
    await save(page);
    await dialogs.answer('File Changed', 'Cancel');
    expect(textOf(show)).toBe(theirs);
    await save(page);
    await dialogs.answer('File Changed', 'Overwrite');
    await expect(page.getByText('Saved “Show.cuelane”')).toBeVisible();
    expect([trackCountIn(show), textOf(`${show}.bak`)]).toEqual([2, theirs]);
    expect(fs.readdirSync(path.dirname(show))).toEqual(['Show.cuelane', 'Show.cuelane.bak']);
  });

  await test.step('the backup opens', async () => {
    await editor.chooseMenu('File', 'Open');
    await dialogs.chooseFile('Open', `${show}.bak`);
    await expect(new TimelinePage(page).header('Lamps!')).toBeVisible();
  });

  await test.step('quitting under Show lock asks first, and leaves no journal', async () => {
    const { statusBar } = new TimelinePage(page);
    const quit = () => editor.app.evaluate(({ app }) => app.quit());
    const process = editor.app.process();
    await addTrack(page, 2);
    await page.keyboard.press('ControlOrMeta+Shift+l');
    await page.keyboard.press('Space');
    await expect(statusBar).toContainText('Playing');
    await quit();
    await dialogs.answer('Show Running', 'Cancel');
    await expect(statusBar).toContainText('Playing');
    await quit();
    await dialogs.answer('Show Running', 'Quit');
    await dialogs.answer('Unsaved Changes', "Don't Save");
    await expect.poll(() => process.exitCode).toBe(0);
    expect(fs.readdirSync(editor.journalFolder)).toEqual([]);
  });
});
