import fs from 'node:fs';
import path from 'node:path';
import { expect, test, type Editor } from './harness';
import { openSketch } from './harness/sketches';
import { openStage } from './harness/stage';
import { boxOf } from './harness/TimelinePage';

const DIVIDERS = ['sidebar', 'inspector', 'panels', 'stage'];

function paneLayout({ page }: Editor) {
  const divider = (name: string) => page.getByRole('separator', { name: `Resize the ${name}` });
  return Promise.all(DIVIDERS.map((name) => divider(name).getAttribute('aria-valuenow')));
}

test('windows, panes and switches are as they were left', async ({ editor }) => {
  const file = path.join(editor.userData, 'preferences.json');
  const stored = () => JSON.parse(fs.readFileSync(file, 'utf8'));
  const nativeWindow = (page = editor.page) => editor.app.browserWindow(page);
  const boundsOf = async (page?) => (await nativeWindow(page)).evaluate((it) => it.getBounds());
  fs.mkdirSync(editor.userData);
  fs.writeFileSync(file, '{"editorWindow": {"x": 1');

  const { page } = await openSketch(editor, { One: 'A@1' });
  const usualPanes = await paneLayout(editor);
  for (const name of DIVIDERS) {
    const { x, y, width, height } = await boxOf(page.getByLabel(`Resize the ${name}`));
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + (name === 'sidebar' ? 40 : -40), y + height / 2 - 40, {
      steps: 2,
    });
    await page.mouse.up();
  }
  const panes = await paneLayout(editor);
  for (const place of panes.keys()) expect(panes[place]).not.toBe(usualPanes[place]);
  for (const key of ['s', 't', 'Shift+F', 'ControlOrMeta+3']) await page.keyboard.press(key);

  const stage = await openStage(editor);
  await expect(() => expect(stored()).toHaveProperty('stageWindow')).toPass();
  await (
    await nativeWindow(stage)
  ).evaluate((it) => it.setBounds({ x: 700, y: 500, width: 480, height: 300 }));
  const window = await nativeWindow();
  await window.evaluate((it) => it.setBounds({ x: 60, y: 70, width: 1200, height: 760 }));
  await expect(() => {
    expect(stored()).toMatchObject({ editorWindow: { width: 1200 }, stageWindow: { width: 480 } });
  }).toPass();
  const [bounds, stageBounds] = [await boundsOf(), await boundsOf(stage)];
  await window.evaluate((it) => it.maximize());
  await expect.poll(() => stored().editorWindow.maximised).toBe(true);

  const again = (await openSketch(editor, { One: 'A@1' })).page;
  expect(await paneLayout(editor)).toEqual(panes);
  await expect(again.getByRole('tab', { selected: true })).toHaveText('History');
  await expect(again.getByRole('timer')).toHaveText('00:00:00:00');
  for (const name of [/^Snap \d/, 'Follow playhead']) {
    await expect(again.getByRole('button', { name })).toHaveAttribute('aria-pressed', 'false');
  }
  const reopened = await nativeWindow();
  await expect.poll(() => reopened.evaluate((it) => it.isMaximized())).toBe(true);
  await reopened.evaluate((it) => it.unmaximize());
  await expect.poll(boundsOf).toEqual(bounds);

  await editor.chooseMenu('View', 'Reset Layout');
  await expect.poll(() => paneLayout(editor)).toEqual(usualPanes);
  await expect(again.getByRole('tab', { selected: true })).toHaveText('Cue list');

  const newStage = await openStage(editor);
  await expect.poll(() => newStage.evaluate(() => document.hasFocus())).toBe(true);
  await expect.poll(() => boundsOf(newStage)).toEqual(stageBounds);
});
