import fs from 'node:fs';
import { expect, test } from './harness';
import { openSketch } from './harness/sketches';
import { boxOf, TimelinePage } from './harness/TimelinePage';

const TRACK = 'device:level';

test('a curve is drawn, shaped, played, saved, reopened and exported', async ({
  editor,
  dialogs,
}) => {
  const { page, timeline } = await openSketch(editor, { Cues: '' }, 10);
  const { keyboard } = page;
  const project = editor.file('Fade.cuelane');
  const exported = editor.file('fade.json');
  const field = (name: string) => page.getByRole('textbox', { name, exact: true });
  const live = timeline.header(TRACK).getByLabel('Live value');

  await page.getByRole('button', { name: 'Add track' }).click();
  await page.getByRole('menuitem', { name: 'Number Curve' }).click();
  await page.getByRole('menu').waitFor({ state: 'detached' });
  // At this height the range takes 100 pixels.
  await field('Height').fill('123');
  await keyboard.press('Enter');
  await expect(timeline.header(TRACK)).toHaveCSS('height', '123px');
  const { xOf } = await timeline.view();
  const floor = (await boxOf(timeline.header(TRACK))).y + 111;
  const at = (seconds: number, value: number) => ({
    x: Math.round(xOf(seconds)),
    y: Math.round(floor - value * 100),
  });
  const expectKey = async (time: string, value: string) => {
    await expect(field('Time')).toHaveValue(time);
    await expect(field('Value')).toHaveValue(value);
  };

  await test.step('draw keys', async () => {
    await timeline.doubleClick(at(0, 0));
    await expectKey('00:00.000', '0');
    await timeline.doubleClick(at(4, 0.5));
    await expectKey('00:04.000', '0.5');
  });

  await test.step('drag a key', async () => {
    await timeline.drag(at(4, 0.5), at(2, 0.8), {
      beforeRelease: () => expect(timeline.statusBar).toContainText('00:02.000 · 0.80'),
    });
    await expectKey('00:02.000', '0.8');
    await timeline.drag(at(2, 0.8), at(6, 0.1), { beforeRelease: () => keyboard.press('Escape') });
    await timeline.drag(at(2, 0.8), at(5, 0.6), { holding: 'Shift' });
    await expectKey('00:05.000', '0.8');
    await keyboard.press('ControlOrMeta+z');
    await keyboard.press('ArrowUp');
    await expectKey('00:02.000', '0.81');
    await keyboard.press('ArrowDown');
  });

  await test.step('drag a handle', async () => {
    await timeline.chooseFromMenu(at(2, 0.8), 'Bézier');
    await expect(field('Handles')).toHaveValue('0.42, 0, 0.58, 1');
    await timeline.drag(at(0.84, 0), at(-0.1, 0.4));
    await expect(field('Handles')).toHaveValue('0, 0.5, 0.58, 1');
    await keyboard.press('ControlOrMeta+z');
    await expect(field('Handles')).toHaveValue('0.42, 0, 0.58, 1');
    await keyboard.press('ControlOrMeta+y');
  });

  await test.step('key the playhead, step between keys and delete the later ones', async () => {
    await timeline.seek(6);
    await keyboard.press('k');
    await expectKey('00:06.000', '0.8');
    await timeline.header(TRACK).getByRole('button', { name: 'Previous key' }).click();
    await expect(timeline.playhead).toHaveText('00:02.000');
    await editor.chooseMenu('Timeline', 'Delete Keys After or Between');
    await expect(page.getByRole('dialog')).toContainText('One key will be deleted.');
    await keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toBeHidden();
  });

  await test.step('play', async () => {
    await keyboard.press('j');
    await expect(live).toHaveText('0.00');
    await keyboard.press('Space');
    await expect(live).toHaveText(/^0\.[1-7]/);
    await expect(live).toHaveText('0.80');
    await keyboard.press('.');
  });

  await test.step('save, reopen and export', async () => {
    await keyboard.press('ControlOrMeta+Shift+s');
    await dialogs.chooseFile('Save As', project);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Fade');
    const reopened = await editor.launch(project);
    await expect(new TimelinePage(reopened).header(TRACK)).toBeVisible();
    await reopened.getByRole('button', { name: 'Export' }).click();
    await dialogs.chooseFile('Export', exported);
    await expect.poll(() => fs.existsSync(exported)).toBe(true);
    expect(JSON.parse(fs.readFileSync(exported, 'utf8')).tracks[1]).toEqual({
      name: TRACK,
      kind: 'curve',
      parameter: { type: 'number', min: 0, max: 1 },
      items: [
        { id: expect.any(String), time: 0, value: 0 },
        { id: expect.any(String), time: 2, value: 0.8, ease: [0, 0.5, 0.58, 1] },
      ],
    });
  });
});
