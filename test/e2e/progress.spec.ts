import fs from 'node:fs';
import { expect, test } from './harness';

const QUESTION = { type: 'question', prompt: '<b>Sum</b>?', answer: { text: '=1+1' } };
const LESSON = {
  format: 'cuelane-sequence',
  version: 1,
  name: 'Lesson',
  completion: ['cues', 'evaluated'],
  tracks: [
    { kind: 'cues', items: [{ time: 0 }, { time: 0.2, actions: [QUESTION] }, { time: 60 }] },
  ],
};

test('progress outlasts the app and playback, and can be copied, reset, restored and exported', async ({
  editor,
  dialogs,
}) => {
  const file = editor.file('lesson.json', JSON.stringify(LESSON));
  const button = (name: string) => editor.page.getByRole('tabpanel').getByRole('button', { name });
  const standing = () => editor.page.getByRole('table', { name: 'Standings' });
  const open = async () => {
    const page = await editor.launch(file);
    await page.getByRole('tab', { name: 'Progress' }).click({ timeout: 20_000 });
    await expect(standing()).toContainText('Lesson');
  };

  await open();
  await expect(button('Resume')).toBeDisabled();
  await editor.chooseMenu('Playback', 'Play or Pause');
  await expect(standing()).toContainText(/Started\s*2\s*every cue, every question answered/);
  const closed = editor.app.waitForEvent('close');
  await editor.app.evaluate(({ app }) => void setImmediate(() => app.quit()));
  await closed;

  await open();
  await expect(standing()).toContainText(/Started\s*2/);
  await expect(editor.page.getByRole('table', { name: 'Results' })).toContainText('<b>Sum</b>?');

  const processes = await editor.app.evaluate(({ app }) => app.getAppMetrics());
  process.kill(processes.find(({ name }) => name === 'Cuelane Playback')!.pid, 'SIGKILL');
  await expect(editor.page.getByRole('alert')).toContainText('Playback failed and was restarted');
  await button('Copy').click();
  await expect(editor.page.getByText('Copied the progress.')).toBeVisible();

  await editor.chooseMenu('Edit', 'Show Lock');
  for (const name of ['Reset', 'Restore']) {
    const refusal = editor.page.getByRole('alert').filter({ hasText: 'Show lock is on' });
    await button(name).click();
    await refusal.getByRole('button').click();
    await expect(refusal).toBeHidden();
  }
  await expect(standing()).toContainText(/Started\s*2/);
  await editor.chooseMenu('Edit', 'Show Lock');

  await button('Reset').click();
  await dialogs.answer('Reset Progress', 'Reset');
  await expect(standing()).toContainText('Unvisited');
  await button('Restore').click();
  await dialogs.answer('Restore Progress', 'Restore');
  await expect(standing()).toContainText(/Started\s*2/);

  await button('Export Results').click();
  await dialogs.chooseFile('Export Results', editor.file('results.csv'));
  await expect(editor.page.getByText('Exported “results.csv”.')).toBeVisible();
  expect(fs.readFileSync(editor.file('results.csv'), 'utf8')).toContain(
    `Lesson,<b>Sum</b>?,,"'=1+1",Unanswered`,
  );
});
