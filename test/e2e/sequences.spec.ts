import fs from 'node:fs';
import { expect, test } from './harness';
import { expectCues } from './harness/sketches';
import { boxOf, TimelinePage } from './harness/TimelinePage';

test('sequences are made, nested, played, deleted, saved and exported', async ({
  editor,
  page,
  dialogs,
}) => {
  const timeline = new TimelinePage(page);
  const { keyboard } = page;
  const rows = page.getByRole('list', { name: 'Sequences' }).getByRole('button');
  const row = (name: string) => rows.filter({ hasText: name });
  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  const path = page.getByRole('navigation', { name: 'Nesting' });
  const fired = page.getByRole('grid', { name: 'What has fired' }).getByRole('row');
  const project = editor.file('Nested.cuelane');
  const exported = editor.file('show.json');
  const gripOf = async (name: string) => {
    const { x, y } = await boxOf(row(name));
    return { x: x + 30, y: y + 12 };
  };
  const typeName = async (text: string) => {
    await expect(page.getByRole('textbox', { name: 'Sequence name' })).toBeFocused();
    await keyboard.type(`${text}\n`);
    await expect(row(text)).toBeVisible();
  };
  const set = async (label: string, text: string) => {
    await inspector.getByRole('textbox', { name: label, exact: true }).fill(text);
    await keyboard.press('Enter');
  };

  await test.step('make a second sequence, with a cue, a curve, passes and an end event', async () => {
    await row('Sequence 1').dblclick();
    await typeName('Show');
    await page.getByRole('button', { name: 'Add Sequence' }).click();
    await typeName('Pulse');
    await set('Duration', '2');
    await set('Passes', '2');
    await inspector.getByRole('button', { name: 'Add end event' }).click();
    await set('Label', 'Done');
    await keyboard.press('ControlOrMeta+t');
    await timeline.doubleClick(['Cues', 1]);
    await expectCues(page, 'Cues/Cue 1@1');
    await keyboard.press('ControlOrMeta+Shift+t');
    await keyboard.press('k');
    await expect(timeline.statusBar).toContainText('2 tracks · 2 items');
  });

  await test.step('nest it by dragging, which Escape abandons', async () => {
    await row('Show').click();
    const place = await timeline.pointOn(timeline.lanes, 2);
    await timeline.drag(await gripOf('Pulse'), place, {
      beforeRelease: async () => {
        await expect(timeline.statusBar).toContainText('Nest at 00:02.000');
        await keyboard.press('Escape');
      },
    });
    await expect(timeline.headers).toHaveCount(0);
    await timeline.drag(await gripOf('Pulse'), place);
    await expect(page.getByRole('grid', { name: 'Cues' })).toContainText('Play “Pulse”');
    await expect(inspector.getByLabel('Duration')).toHaveValue('00:04.000');
  });

  await test.step('trim its start, and undo that', async () => {
    await timeline.drag(['Cues', 2.05], ['Cues', 3.05]);
    await expect(inspector.getByLabel('Offset')).toHaveValue('00:01.000');
    await keyboard.press('ControlOrMeta+z');
    await expect(inspector.getByLabel('Offset')).toHaveValue('00:00.000');
  });

  await test.step('enter it, have a cycle refused, and come back to the same view', async () => {
    const { to } = await timeline.view();
    await timeline.doubleClick(['Cues', 4]);
    await expect(path).toHaveText(/Show\s*Pulse/);
    await timeline.drag(await gripOf('Show'), ['Cues', 5]);
    await expect(
      page.getByText('cannot contain itself: “Pulse” → “Show” → “Pulse”.'),
    ).toBeVisible();
    await keyboard.press('f');
    expect((await timeline.view()).to).toBeLessThan(3);
    await path.getByRole('button', { name: 'Show' }).click();
    await expect(path).toBeHidden();
    expect((await timeline.view()).to).toBe(to);
  });

  await test.step('play, and read what fired', async () => {
    await page.getByRole('tab', { name: 'Monitor' }).click();
    await keyboard.type(']]]]');
    await keyboard.press('Space');
    await expect(timeline.statusBar).toContainText('Ended');
    await expect(fired).toHaveText([
      /^00:02.000 Begin\s+Pulse Cues/,
      /^00:01.000 Cue\s+Cue 1 Pulse › Cues/,
      /^00:01.000 Cue\s+Cue 1 Pulse › Cues/,
      /^00:02.000 End event\s+Done Pulse/,
      /^00:06.000 End\s+Pulse Cues/,
      /^00:06.000 Finish/,
    ]);
  });

  await test.step('look elsewhere while it plays on', async () => {
    await row('Show').click();
    await set('Passes', '99');
    await keyboard.press('Shift+Space');
    await expect(row('Show').getByLabel('Playing')).toBeVisible();
    await row('Pulse').click();
    await expect(timeline.statusBar).toContainText(/Playing\s*Show\s*Pass 2 of 99/);
    await page.getByRole('banner').getByRole('button', { name: 'Back to “Show”' }).click();
    await expect(row('Show')).toHaveAttribute('aria-current', 'true');
    await row('Pulse').click();
    await keyboard.press('Shift+Space');
    await expect(row('Pulse').getByLabel('Playing')).toBeVisible();
    await row('Show').click();
    await keyboard.press('.');
    await expect(page.getByRole('button', { name: /^Back to/ })).toHaveCount(0);
  });

  await test.step('nest by keys, and reorder by pointer and by keys', async () => {
    await keyboard.press('n');
    await expect(page.getByRole('dialog').getByLabel('Sequence')).toBeFocused();
    await keyboard.press('Enter');
    await expect(timeline.statusBar).toContainText('1 track · 2 items');
    await keyboard.press('ControlOrMeta+z');
    await timeline.drag(await gripOf('Pulse'), await gripOf('Show'));
    await expect(rows).toHaveText([/Pulse/, /Show/]);
    await keyboard.press('Escape');
    await page.getByRole('button', { name: 'Add Sequence' }).focus();
    await keyboard.press('Tab');
    await keyboard.press('Alt+ArrowUp');
    await expect(rows).toHaveText([/Show/, /Pulse/]);
    await expect(row('Show')).toBeFocused();
    await keyboard.press('ArrowDown');
    await expect(row('Pulse')).toBeFocused();
  });

  await test.step('delete it after a warning, and undo', async () => {
    await keyboard.press('Delete');
    const dialog = page.getByRole('dialog', { name: 'Delete “Pulse”?' });
    await expect(dialog).toContainText('“Pulse” at 00:02.000 in Show › Cues');
    await dialog.getByRole('button', { name: 'Delete' }).click();
    await expect(rows).toHaveText([/Show/]);
    await keyboard.press('ControlOrMeta+z');
    await expect(rows).toHaveText([/Show/, /Pulse/]);
  });

  await test.step('save, reopen and export', async () => {
    await keyboard.press('ControlOrMeta+s');
    await dialogs.chooseFile('Save As', project);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Nested');
    const reopened = await editor.launch(project);
    await reopened.getByRole('tab', { name: 'Cue list' }).click();
    await expect(reopened.getByRole('grid', { name: 'Cues' })).toContainText('Play “Pulse”');
    await reopened.getByRole('button', { name: 'Export' }).click();
    await dialogs.chooseFile('Export', exported);
    await expect.poll(() => fs.existsSync(exported)).toBe(true);
    const { tracks, sequences } = JSON.parse(fs.readFileSync(exported, 'utf8'));
    expect(sequences[tracks[0].items[0].actions[0].sequence]).toMatchObject({
      name: 'Pulse',
      duration: 2,
      loops: 2,
      endEvents: [{ label: 'Done' }],
      tracks: [
        { kind: 'cues', items: [{ time: 1 }] },
        { kind: 'curve', items: [{ time: 0 }] },
      ],
    });
  });
});
