import fs from 'node:fs';
import { expect, test } from './harness';
import { openSketch } from './harness/sketches';
import { boxOf, TimelinePage } from './harness/TimelinePage';

test('notes are drawn, edited, played, saved, reopened and exported', async ({
  editor,
  dialogs,
}) => {
  const { page, timeline } = await openSketch(editor, { Cues: '' }, 4);
  const { keyboard } = page;
  const project = editor.file('Tune.cuelane');
  const exported = editor.file('tune.json');
  const field = (name: string) => page.getByRole('textbox', { name, exact: true });
  const choose = async (button: string, entry: string) => {
    await page.getByRole('button', { name: button }).click();
    await page.getByRole('menu').getByText(entry, { exact: true }).click();
    await page.getByRole('menu').waitFor({ state: 'detached' });
  };
  const expectNote = (text: string) =>
    expect
      .poll(async () => {
        const names = ['Pitch', 'Velocity', 'Time', 'Duration'];
        return (await Promise.all(names.map((name) => field(name).inputValue()))).join(' ');
      })
      .toBe(text);

  await choose('Add track', 'Notes');
  await choose('Snap grid', '1/8');
  const { xOf } = await timeline.view();
  const { y: top } = await boxOf(timeline.header('Notes'));
  // A new lane has keys of 8 pixels, from F5 down.
  const at = (seconds: number, pitch: number) => ({
    x: Math.round(xOf(seconds)),
    y: top + 7 + (77 - pitch) * 8,
  });
  await keyboard.press('b');
  await expect(timeline.playhead).toHaveText('1|1|000');

  await test.step('draw', async () => {
    await timeline.doubleClick(at(0.2, 60));
    await expectNote('C4 96 1|1|000 0|0|240');
    await timeline.drag(at(1.05, 64), at(1.5, 64), { clickCount: 2 });
    await expectNote('E4 96 1|3|000 0|1|000');
    await timeline.doubleClick(at(1.1, 67));
    await expectNote('G4 96 1|3|000 0|1|000');
  });

  await test.step('move and resize', async () => {
    await timeline.drag(at(1.25, 67), at(3, 72), { beforeRelease: () => keyboard.press('Escape') });
    await timeline.drag(at(1.25, 67), at(2.25, 69), {
      beforeRelease: () => expect(timeline.statusBar).toContainText('2|1|000 · A4'),
    });
    await expectNote('A4 96 2|1|000 0|1|000');
    await timeline.drag(at(2.49, 69), at(3, 69));
    await expectNote('A4 96 2|1|000 0|2|000');
    await timeline.drag(at(2.01, 69), at(3.5, 69));
    await expectNote('A4 96 2|2|240 0|0|240');
    await keyboard.press('ControlOrMeta+z');
    await expectNote('A4 96 2|1|000 0|2|000');
  });

  await test.step('drag past the edge of the lane', async () => {
    await timeline.drag(at(2.5, 69), at(2.5, 81));
    await expectNote('A5 96 2|1|000 0|2|000');
    await keyboard.press('ControlOrMeta+z');
    await expectNote('A4 96 2|1|000 0|2|000');
  });

  await test.step('change velocity', async () => {
    const from = at(2.5, 69);
    await keyboard.down('ControlOrMeta');
    await keyboard.down('Alt');
    await timeline.drag(from, { x: from.x, y: from.y + 40 });
    await keyboard.up('Alt');
    await keyboard.up('ControlOrMeta');
    await expectNote('A4 56 2|1|000 0|2|000');
    await keyboard.press('Alt+ArrowUp');
    await expectNote('A4 64 2|1|000 0|2|000');
  });

  await test.step('select by time and pitch, and transpose', async () => {
    await timeline.drag(at(3.5, 66), at(0.1, 62));
    await expectNote('E4 96 1|3|000 0|1|000');
    await keyboard.press('Shift+ArrowUp');
    await keyboard.press('ArrowDown');
    await expectNote('D#5 96 1|3|000 0|1|000');
  });

  await test.step('quantise', async () => {
    await field('Time').fill('1|2|200');
    await keyboard.press('Enter');
    await expectNote('D#5 96 1|2|200 0|1|000');
    await timeline.chooseFromMenu(at(1, 75), 'Quantise Starts');
    await expectNote('D#5 96 1|2|240 0|1|000');
    await keyboard.press('ControlOrMeta+z');
    await expectNote('D#5 96 1|2|200 0|1|000');
    await keyboard.press('q');
    await expectNote('D#5 96 1|2|240 0|1|000');
  });

  await test.step('play', async () => {
    const fired = page.getByRole('grid', { name: 'What has fired' }).getByRole('row');
    await keyboard.press('ControlOrMeta+2');
    await keyboard.press('Space');
    await expect(fired.filter({ hasText: /Note on\s+A4/ })).toHaveCount(1);
    await keyboard.press('Space');
    await expect(fired.filter({ hasText: /Note off\s+A4/ })).toHaveCount(1);
    await keyboard.press('.');
  });

  await test.step('save, reopen and export', async () => {
    await keyboard.press('Escape');
    await field('Tempo').fill('90');
    await keyboard.press('ControlOrMeta+Shift+s');
    await dialogs.chooseFile('Save As', project);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Tune');
    const reopened = await editor.launch(project);
    await expect(new TimelinePage(reopened).header('Notes')).toBeVisible();
    await reopened.getByRole('button', { name: 'Export' }).click();
    await dialogs.chooseFile('Export', exported);
    await expect.poll(() => fs.existsSync(exported)).toBe(true);
    const { tracks, timeBase } = JSON.parse(fs.readFileSync(exported, 'utf8'));
    const id = expect.any(String);
    expect(timeBase).toMatchObject({ tempo: 90 });
    expect(tracks[1].items).toEqual([
      { id, time: 0, duration: 0.25, pitch: 60 },
      { id, time: 0.75, duration: 0.5, pitch: 75 },
      { id, time: 2, duration: 1, pitch: 69, velocity: 64 },
    ]);
  });
});
