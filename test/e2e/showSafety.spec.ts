import { expect, test } from './harness';
import { expectCues, openSketch } from './harness/sketches';
import { TimelinePage } from './harness/TimelinePage';

test('a seek in another sequence does not stop the show by accident', async ({ editor }) => {
  const curve = { kind: 'curve', name: 'lamp:level', items: [{ time: 5, value: 1 }] };
  const sequences = [
    { name: 'Show', duration: 600 },
    { name: 'Other', duration: 20, tracks: [curve] },
  ];
  const project = JSON.stringify({ format: 'cuelane-project', version: 1, sequences });
  const page = await editor.launch(editor.file('Two.cuelane', project));
  const timeline = new TimelinePage(page);
  const rows = page.getByRole('list', { name: 'Sequences' }).getByRole('button');
  const expectRefusal = async (reason: string) => {
    const notice = page.getByRole('alert').filter({ hasText: reason });
    await notice.getByRole('button', { name: 'Dismiss' }).click();
    await expect(timeline.statusBar).toContainText(/Playing\s*Show/);
  };

  await rows.first().click();
  await timeline.seek(1);
  await page.keyboard.press('Space');
  await expect(rows.first().getByLabel('Playing')).toBeVisible();
  await rows.last().click();

  await test.step('keys leave it playing, and say why', async () => {
    for (const key of ['Home', 'End', 'Shift+J', 'ArrowLeft', 'ArrowRight']) {
      await page.keyboard.press(key);
      await expectRefusal('“Show” is playing.');
    }
  });

  await test.step('under Show lock, so do the ruler and Play from Start', async () => {
    await page.keyboard.press('ControlOrMeta+Shift+l');
    await expect(timeline.statusBar).toContainText('Show lock is on');
    await timeline.seek(4);
    await expectRefusal('Show lock is on');
    await page.keyboard.press('Shift+Space');
    await expectRefusal('Show lock is on');
  });

  await test.step('without the lock, the ruler takes up the sequence on show', async () => {
    await page.keyboard.press('ControlOrMeta+Shift+l');
    await expect(timeline.statusBar).not.toContainText('Show lock is on');
    await timeline.seek(4);
    await expect(timeline.playhead).toHaveText('00:04.000');
    await expect(rows.first().getByLabel('Playing')).toBeHidden();
  });
});

test('a drag that a lock forbids is refused before the release', async ({ editor }) => {
  const { page, timeline } = await openSketch(editor, {
    Free: 'A@2',
    Held: { cues: 'B@4+4', locked: true },
  });
  const refusedWith = (reason: string) => ({
    async beforeRelease() {
      await expect(page.getByRole('alert')).toContainText(reason);
      await expect(timeline.statusBar).not.toContainText(/Move to|Duration \d/);
    },
  });
  const dismiss = () => page.getByRole('button', { name: 'Dismiss' }).click();

  for (const grip of [6, 7.95]) {
    await timeline.drag(['Held', grip], ['Held', 12], refusedWith('“Held” is locked'));
    await dismiss();
  }
  await page.keyboard.press('ControlOrMeta+Shift+l');
  await expect(timeline.statusBar).toContainText('Show lock is on');
  await timeline.drag(['Free', 2], ['Free', 12], refusedWith('Show lock is on'));
  await expectCues(page, 'Free/A@2 Held/B@4+4');
});

test('a jump to another sequence leaves the view with whoever is typing', async ({ editor }) => {
  const actions = [{ type: 'jump', sequence: 'next' }];
  const sequences = [
    { name: 'First', tracks: [{ kind: 'cues', items: [{ time: 2, label: 'Leave', actions }] }] },
    { id: 'next', name: 'Next', duration: 600 },
  ];
  const project = JSON.stringify({ format: 'cuelane-project', version: 1, sequences });
  const page = await editor.launch(editor.file('Two.cuelane', project));
  const { statusBar } = new TimelinePage(page);
  const label = page.getByRole('textbox', { name: 'Label', exact: true });

  await page.getByRole('row').filter({ hasText: 'Leave' }).click();
  await page.keyboard.press('Space');
  await page.keyboard.press('F2');
  await expect(statusBar).toContainText(/Playing\s*Next/);
  await page.keyboard.type('Slow, imm.\n');
  await expect(label).toHaveValue('Slow, imm.');
  await expect(statusBar).toContainText(/Playing\s*Next/);
});
