import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from './harness';
import { drop } from './harness/drop';
import { listenIn } from './sound/listenIn';

const SHOW = JSON.stringify({
  format: 'cuelane-project',
  version: 1,
  sequences: [{ id: 'act', name: 'Act one', duration: 600, tracks: [] }],
});

const welcomeOf = (page) => page.getByRole('main', { name: 'Welcome' });
const titleOf = (page) => page.getByRole('heading', { level: 1 }).first();

test('each example, opened from its card, is seen and heard', async ({ editor }) => {
  const page = await editor.launch();
  const level = await listenIn(page);
  const picture = page.getByRole('group', { name: 'Stage' }).locator('img').first();
  await page.getByText('Start with a track').waitFor();

  for (const [name, panel] of [
    ['Harbour lights', 'Cue list'],
    ['Archipelago', 'Map'],
    ['Lighthouses', 'Progress'],
  ]) {
    await test.step(name, async () => {
      await editor.chooseMenu('Help', 'Welcome');
      await welcomeOf(page).getByRole('button', { name }).click();
      await expect(titleOf(page)).toHaveText(name);
      await expect(page.getByRole('tab', { selected: true })).toHaveText(panel);
      await expect(picture).toHaveJSProperty('naturalWidth', 1600);
      await expect(page.getByText('Press Space to')).toBeVisible();
      await expect.poll(level).toBeLessThan(1e-4);
      await page.keyboard.press('Space');
      await expect.poll(level, { intervals: [50] }).toBeGreaterThan(0.01);
      await expect(page.getByText('Press Space to')).toBeHidden();
    });
  }

  await test.step('the Map tab gives way in a project that has no map', async () => {
    await page.keyboard.press('.');
    await page.getByRole('tab', { name: 'Map' }).click();
    await editor.chooseMenu('File', 'New');
    await expect(page.getByRole('tab', { selected: true })).toHaveText('Cue list');
  });
});

test('the welcome view is worked by keys, and is never in the way', async ({ editor }) => {
  const [show, gone] = [editor.file('Gala.cuelane', SHOW), editor.file('Gone.cuelane')];
  fs.mkdirSync(editor.userData);
  fs.writeFileSync(path.join(editor.userData, 'recent-files.json'), JSON.stringify([show, gone]));
  const page = await editor.start();
  const welcome = welcomeOf(page);
  const button = (name) => welcome.getByRole('button', { name });
  const title = titleOf(page);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const reopen = async () => {
    await editor.chooseMenu('Help', 'Welcome');
    await welcome.waitFor();
  };

  await test.step('it comes up at the start, and a missing file can be cleared', async () => {
    await expect(button('Harbour lights')).toBeFocused();
    await expect(button('Gone')).toContainText('Not found');
    await press('m', 'ArrowLeft', 'ArrowLeft', 'Enter');
    await expect(page.getByRole('alert')).toContainText('is no longer there');
    await expect(button('Gone')).toBeHidden();
  });

  await test.step('a recent file opens', async () => {
    await expect(button('Gala')).toContainText(path.basename(editor.folder));
    await button('Gala').press('Space');
    await expect(title).toHaveText('Gala');
  });

  await test.step('a running show carries on under it, one key away', async () => {
    await press('Space');
    await page.getByRole('button', { name: 'Pause' }).waitFor();
    for (const key of ['Escape', 'Space']) {
      await reopen();
      await expect(button(/Playing\s*Back to “Gala”/)).toBeFocused();
      await press(key);
      await expect(welcome).toBeHidden();
      await expect(page.getByRole('button', { name: 'Pause' })).toBeVisible();
    }
  });

  await test.step('shortcuts and dropped files go straight through', async () => {
    await reopen();
    await press('ControlOrMeta+n');
    await expect(title).toHaveText('Untitled');
    await reopen();
    await drop(page, show);
    await expect(title).toHaveText('Gala');
    await reopen();
    await press('ControlOrMeta+t');
    await expect(welcome).toBeHidden();
    await expect(page.getByText('Now add a cue')).toBeVisible();
  });
});
