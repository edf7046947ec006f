import fs from 'node:fs';
import { expect, test } from './harness';
import { drop } from './harness/drop';

const SHEET = [
  'Timecode,Name,Notes',
  '01:00:01:00,LX 1,<b>House out</b>',
  '01:00:02:12,LX 2,Sunrise',
].join('\n');

/** A format 0 file of notes that rise from middle C, four a second. */
function midiFile(notes: number): Buffer {
  const events = Buffer.alloc(notes * 8 + 4);
  for (let note = 0; note < notes; note++) {
    const pitch = 60 + (note % 12);
    events.set([0, 0x90, pitch, 100, 48, 0x80, pitch, 0], note * 8);
  }
  events.set([0, 0xff, 0x2f, 0], notes * 8);
  const head = Buffer.from('MThd\0\0\0\x06\0\0\0\x01\0\x60MTrk\0\0\0\0', 'latin1');
  head.writeUInt32BE(events.length, head.length - 4);
  return Buffer.concat([head, events]);
}

test('files are previewed, imported, played, undone, cancelled and exported', async ({
  editor,
  dialogs,
}) => {
  const [tune, long] = [editor.file('bach.mid'), editor.file('long.mid')];
  fs.writeFileSync(tune, midiFile(4));
  fs.writeFileSync(long, midiFile(1_000_000));
  const page = await editor.launch(editor.file('empty.srt', ''));
  const dialog = page.getByRole('dialog');
  const confirm = dialog.getByRole('button', { name: 'Import' });
  const firstItems = dialog.getByRole('list', { name: 'First items' });
  const hint = page.getByText('Start with a track');
  const readers = () =>
    editor.app.evaluate(
      ({ app }) => app.getAppMetrics().filter(({ name }) => name === 'Cuelane Import').length,
    );

  await test.step('an unreadable file from the command line says why', async () => {
    await expect(dialog.getByRole('alert')).toHaveText('empty.srt: is empty.');
    await expect(confirm).toBeDisabled();
    await page.keyboard.press('Escape');
    await expect(dialog).toBeHidden();
  });

  await test.step('a dropped MIDI file plays, and is undone in one step', async () => {
    await drop(page, tune);
    await expect(dialog.getByRole('list', { name: 'Tracks' })).toContainText('4 notes');
    await expect(firstItems).toContainText('Pitch 63');
    await page.keyboard.press('Enter');
    await expect(dialog).toBeHidden();
    await expect(hint).toBeHidden();
    await page.getByRole('tab', { name: 'Monitor' }).click();
    await page.keyboard.press('Space');
    await expect(page.getByRole('tabpanel')).toContainText(/D[#♯]4/);
    await editor.chooseMenu('Edit', 'Undo Import bach.mid');
    await expect(hint).toBeVisible();
  });

  await test.step('a long import is cancelled, and its reader ends', async () => {
    await drop(page, long);
    await expect(dialog.getByRole('progressbar')).toBeVisible();
    await expect.poll(readers).toBe(1);
    await page.keyboard.press('Escape');
    await expect(dialog).toBeHidden();
    await expect.poll(readers).toBe(0);
    await expect(hint).toBeVisible();
  });

  await test.step('a timecode sheet asks for its rate, is remapped and starts at 0', async () => {
    await page.getByRole('button', { name: 'Import a file…' }).click();
    await dialogs.chooseFile('Import', editor.file('plot.csv', SHEET));
    await expect(dialog.getByRole('alert')).toContainText('frame rate');
    await expect(dialog).not.toContainText('--fps');
    await expect(dialog.getByLabel('Frame rate')).toHaveValue('');
    await expect(confirm).toBeDisabled();
    await dialog.getByLabel('Frame rate').selectOption('25');
    await expect(firstItems).toContainText('LX 1');
    await dialog.getByLabel('Column Notes').selectOption('Label');
    await expect(firstItems).toContainText('<b>House out</b>');
    await dialog.getByLabel('Subtract 01:00:00:00').click();
    await expect(firstItems.getByText(/^0?0:02\.480$/)).toBeVisible();
    await confirm.click();
    await expect(dialog).toBeHidden();
  });

  await test.step('the menu beside Export writes CSV', async () => {
    await page.getByRole('button', { name: 'Other formats' }).click();
    await page.getByRole('menuitem', { name: /CSV/ }).click();
    await dialogs.chooseFile('Export', editor.file('out'));
    await expect(page.getByText('Exported “out.csv”')).toBeVisible();
    expect(fs.readFileSync(editor.file('out.csv'), 'utf8')).toMatch(/\b2\.48.*Sunrise/);
  });
});
