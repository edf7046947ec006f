import fs from 'node:fs';
import { expect, test } from './harness';
import { TimelinePage } from './harness/TimelinePage';

const LABELS = ['Open', 'Rest', 'Door', 'Skip', 'Skipped', 'Quiz'];
const SHOW = JSON.stringify({
  format: 'cuelane-project',
  version: 1,
  sequences: [
    {
      name: 'Show',
      duration: 2,
      tracks: [
        {
          kind: 'cues',
          name: 'Cues',
          items: LABELS.map((label, n) => ({ id: label, label, time: n / 5 })),
        },
      ],
    },
  ],
});

test('holds, a jump and a question are authored, operated, saved and exported', async ({
  editor,
  dialogs,
}) => {
  const project = editor.file('Show.cuelane', SHOW);
  const page = await editor.launch(project);
  const { keyboard } = page;
  const { statusBar } = new TimelinePage(page);
  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  const panels = page.getByRole('region', { name: 'Panels' });
  const hold = page.getByRole('group', { name: 'Hold' });
  const row = (label: string) =>
    editor.page
      .getByRole('grid', { name: 'Cues' })
      .getByRole('row')
      .filter({ has: editor.page.getByText(label, { exact: true }) });
  const expectMark = (label: string, mark: string) =>
    expect(row(label).getByLabel(mark, { exact: true })).toBeVisible();
  const add = async (label: string, action: string) => {
    await row(label).getByText(label, { exact: true }).click();
    await inspector.getByRole('button', { name: 'Add action' }).click();
    await page.getByRole('menuitem', { name: action, exact: true }).click();
    await expect(inspector.getByRole('group', { name: action, exact: true })).toBeVisible();
  };
  const set = async (label: string, text: string) => {
    await inspector.getByRole('textbox', { name: label, exact: true }).fill(text);
    await keyboard.press('Enter');
  };

  await test.step('step the list by GO and Back to its end', async () => {
    await expectMark('Open', 'Standing by');
    await panels.getByRole('button', { name: 'GO', exact: true }).click();
    await expectMark('Open', 'Fired by GO');
    await keyboard.down('ControlOrMeta');
    for (let held = 0; held < 3; held++) await keyboard.down('g');
    await keyboard.up('g');
    await keyboard.up('ControlOrMeta');
    await expectMark('Door', 'Standing by');
    await panels.getByRole('button', { name: 'Back', exact: true }).click();
    await expectMark('Rest', 'Standing by');
    await row('Quiz').getByRole('button', { name: 'Stand by' }).click();
    await expectMark('Quiz', 'Standing by');
    await keyboard.press('ControlOrMeta+g');
    await expect(panels).toContainText('End of list');
    await keyboard.press('.');
  });

  await test.step('author a pause, a wait and a jump', async () => {
    await add('Rest', 'Pause');
    await add('Door', 'Wait');
    await set('Signal', 'door');
    await set('Key', 'm');
    await set('Time-out', '50');
    await expect(row('Door')).toContainText('Wait for “door”, at most 00:50.000');
    await add('Skip', 'Jump');
    await inspector.getByRole('combobox', { name: 'Cue', exact: true }).selectOption('Quiz');
    await expect(row('Skip')).toContainText('Jump to “Quiz”');
    // O is also a shortcut, but a drop-down that was reached by keyboard keeps its letters.
    await inspector.getByRole('combobox', { name: 'Cue', exact: true }).press('Shift+Tab');
    await keyboard.press('Tab');
    await keyboard.press('o');
    await expect(row('Skip')).toContainText('Jump to “Open”');
    await keyboard.press('ControlOrMeta+z');
    await expect(row('Skip')).toContainText('Jump to “Quiz”');
  });

  await test.step('author a question, and undo a step of it', async () => {
    await add('Quiz', 'Question');
    await set('Prompt', '<b>Port?</b>');
    await set('Answer', 'Left');
    await set('Text', 'Right');
    await inspector.getByRole('button', { name: 'Add distractor' }).click();
    await expect(inspector.getByRole('group', { name: /^Distractor/ })).toHaveCount(2);
    await keyboard.press('ControlOrMeta+z');
    await expect(inspector.getByRole('group', { name: /^Distractor/ })).toHaveCount(1);
  });

  await test.step('a wait’s key comes before the shortcut that it shares', async () => {
    await keyboard.press('Shift+Space');
    await expect(hold).toContainText('Waiting for GO');
    await expect(statusBar).toContainText('Waiting');
    await editor.chooseMenu('Help', 'Welcome');
    await page.getByRole('button', { name: /^Waiting Back to/ }).click();
    await expectMark('Rest', 'Holding');
    await hold.getByRole('button', { name: 'GO' }).click();
    await expect(hold).toContainText('Waiting for “door”');
    await expect(hold.getByRole('timer')).toContainText(/in 4\d\.\d s/);
    await keyboard.press('m');
    await expect(hold).toContainText('Waiting for an answer');
    await expect(statusBar).toContainText('6 items');
  });

  await test.step('under Show lock, release by the button and the dialog, and rewind', async () => {
    await keyboard.press('ControlOrMeta+Shift+l');
    await keyboard.press('Shift+Space');
    await expect(hold).toContainText('Waiting for GO');
    await keyboard.press('ControlOrMeta+g');
    await hold.getByRole('button', { name: 'Send signal' }).click();
    await expect(hold).toContainText('Waiting for an answer');
    await keyboard.press('ControlOrMeta+Shift+b');
    await expect(hold).toContainText('Waiting for “door”');
    await keyboard.press('ControlOrMeta+u');
    await expect(page.getByRole('dialog').getByLabel('Signal')).toBeFocused();
    await keyboard.press('Enter');
    await expect(hold).toContainText('Waiting for an answer');
  });

  await test.step('save, reopen and export', async () => {
    await keyboard.press('ControlOrMeta+s');
    await expect.poll(() => fs.readFileSync(project, 'utf8')).toContain('Port?');
    const reopened = await editor.launch(project);
    await expect(row('Door')).toContainText('Wait for “door”');
    const exported = editor.file('show.json');
    await reopened.getByRole('button', { name: 'Export', exact: true }).click();
    await dialogs.chooseFile('Export', exported);
    await expect.poll(() => fs.existsSync(exported)).toBe(true);
    const { items } = JSON.parse(fs.readFileSync(exported, 'utf8')).tracks[0];
    expect(items.flatMap(({ actions }) => actions ?? [])).toEqual([
      { type: 'pause' },
      { type: 'wait', signal: 'door', timeout: 50, key: 'm' },
      { type: 'jump', cue: 'Quiz' },
      {
        type: 'question',
        prompt: '<b>Port?</b>',
        answer: { text: 'Left' },
        distractors: [{ text: 'Right' }],
        seed: expect.any(Number),
      },
    ]);
  });
});
