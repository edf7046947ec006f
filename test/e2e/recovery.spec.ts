import fs from 'node:fs';
import path from 'node:path';
import { seededRandom } from '../bench/support/seededRandom';
import { expect, test } from './harness';
import { journalsOf, OFFER, survivesKills } from './harness/crashes';
import { Editor } from './harness/Editor';
import { NativeDialogs } from './harness/NativeDialogs';
import { TimelinePage } from './harness/TimelinePage';
import { hasX11 } from './harness/x11';

const tracksOf = (page) => new TimelinePage(page).headers;

async function addTracks(page, total) {
  await expect(new TimelinePage(page).statusBar).toBeVisible();
  for (let count = await tracksOf(page).count(); count < total; count++) {
    await page.keyboard.press('ControlOrMeta+t');
    await expect(tracksOf(page)).toHaveCount(count + 1);
  }
}

test('kills at random moments lose no acknowledged edit', async ({ editor }) => {
  test.skip(!hasX11(), 'The offer is answered with xdotool, which needs X11.');
  const { acknowledged } = await survivesKills(editor, 3, seededRandom(7));
  expect(acknowledged).toBeGreaterThan(0);
});

test('untitled work is offered once its editor has died, and not before', async ({
  editor,
  dialogs,
}) => {
  const first = new Editor();
  first.userData = editor.userData;
  editor.keepsJournals = true;
  try {
    await addTracks(await first.launch(), 2);
    await editor.launch();
    await addTracks(editor.page, 1);

    await test.step('a second instance leaves a live journal alone', async () => {
      await editor.chooseMenu('File', OFFER);
      await expect(editor.page.getByText('no unsaved work to recover')).toBeVisible();
      expect(await new NativeDialogs(first).titles()).toEqual(['Untitled • — Cuelane']);
      expect(journalsOf(editor)).toHaveLength(2);
    });
    await first.kill();
    await editor.kill();
  } finally {
    await first.dispose();
  }

  for (const name of journalsOf(editor)) {
    const file = path.join(editor.journalFolder, name);
    const { atime, mtime } = fs.statSync(file);
    fs.appendFileSync(file, '0123456789abcdef update {"revis');
    fs.utimesSync(file, atime, mtime);
  }
  const page = await editor.launch();

  await test.step('the newest is offered first, and a torn record does no harm', async () => {
    await dialogs.answer(OFFER, 'Restore');
    await expect(tracksOf(page)).toHaveCount(1);
    await expect.poll(() => dialogs.titles()).toEqual(['Untitled • — Cuelane']);
  });

  await test.step('the other waits in the File menu', async () => {
    await editor.chooseMenu('File', OFFER);
    await dialogs.answer(OFFER, 'Later');
    expect(journalsOf(editor)).toHaveLength(2);
    await editor.chooseMenu('File', OFFER);
    await dialogs.answer(OFFER, 'Restore');
    await dialogs.answer('Unsaved Changes', "Don't Save");
    await expect(tracksOf(page)).toHaveCount(2);
    expect(journalsOf(editor)).toHaveLength(1);
  });

  await test.step('a journal that cannot be written is a warning, and editing goes on', async () => {
    fs.rmSync(editor.journalFolder, { recursive: true });
    fs.writeFileSync(editor.journalFolder, '');
    await addTracks(page, 3);
    await expect(page.getByText('would not survive a crash')).toBeVisible();
    await addTracks(page, 4);
  });
});
