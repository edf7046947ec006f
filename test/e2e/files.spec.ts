import fs from 'node:fs';
import { expect, test } from './harness';
import { drop } from './harness/drop';

const LIGHTS = { name: 'Lights', kind: 'cues', items: [{ time: 1, label: 'Go' }] };
const SEQUENCE = { format: 'cuelane-sequence', version: 1, tracks: [LIGHTS] };
const PROJECT = JSON.stringify({
  format: 'cuelane-project',
  version: 1,
  sequences: [{ id: 'act', tracks: [LIGHTS] }],
});

const textOf = (file) => fs.readFileSync(file, 'utf8');
const tracksIn = (file) => JSON.parse(textOf(file)).sequences[0].tracks.map(({ name }) => name);
const trackNamed = (page, name) => page.getByRole('listitem', { name, exact: true });
const addTrack = (page) => page.keyboard.press('ControlOrMeta+t');

function expectTitle(editor, name) {
  const title = () =>
    editor.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle());
  return expect.poll(title).toBe(`${name} — Cuelane`);
}

function expectUndoAndRedo(editor, labels) {
  const shown = () =>
    editor.app.evaluate(({ Menu }) =>
      ['undo', 'redo'].map((id) => Menu.getApplicationMenu().getMenuItemById(id).label),
    );
  return expect.poll(shown).toEqual(labels);
}

function closeWindow(editor) {
  return editor.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
}

function exitCodeOf(editor) {
  const process = editor.app.process();
  return () => process.exitCode;
}

async function startRenaming(page, track, text) {
  await trackNamed(page, track).getByText(track).dblclick();
  await expect(page.locator('input:focus')).toHaveValue(track);
  await page.keyboard.type(text);
}

test('no edit is lost without a question, and the title tells if there are any', async ({
  editor,
  dialogs,
}) => {
  const [show, other] = [editor.file('Première.cuelane'), editor.file('Other.cuelane', PROJECT)];
  let page = await editor.launch();
  await expect(page.getByRole('timer')).toBeVisible();

  await test.step('New, answered with Save, asks for a name', async () => {
    await expectTitle(editor, 'Untitled');
    await addTrack(page);
    await expectTitle(editor, 'Untitled •');
    await editor.chooseMenu('File', 'New');
    await dialogs.answer('Unsaved Changes', 'Save');
    await dialogs.chooseFile('Save As', show);
    await expectTitle(editor, 'Untitled');
    expect(tracksIn(show)).toHaveLength(1);
    await expectUndoAndRedo(editor, ['Undo', 'Redo']);
  });

  await test.step('Open, answered with Cancel and then with Don’t Save', async () => {
    await addTrack(page);
    await editor.chooseMenu('File', 'Open');
    await dialogs.chooseFile('Open', other);
    await dialogs.answer('Unsaved Changes', 'Cancel');
    await expectTitle(editor, 'Untitled •');
    await editor.chooseMenu('File', 'Open');
    await dialogs.chooseFile('Open', other);
    await dialogs.answer('Unsaved Changes', "Don't Save");
    await expectTitle(editor, 'Other');
  });

  await test.step('undoing to the saved state clears the mark, and the menu names each step', async () => {
    await addTrack(page);
    await expectTitle(editor, 'Other •');
    await expectUndoAndRedo(editor, ['Undo Add track', 'Redo']);
    await editor.chooseMenu('Edit', 'Undo Add track');
    await expectTitle(editor, 'Other');
    await expectUndoAndRedo(editor, ['Undo', 'Redo Add track']);
  });

  await test.step('closing takes half-typed text; Cancel stays, and Save saves and ends', async () => {
    await startRenaming(page, 'Lights', 'Sound');
    await closeWindow(editor);
    await dialogs.answer('Unsaved Changes', 'Cancel');
    await expect(trackNamed(page, 'Sound')).toBeVisible();
    expect(textOf(other)).toBe(PROJECT);

    const exitCode = exitCodeOf(editor);
    await closeWindow(editor);
    await dialogs.answer('Unsaved Changes', 'Save');
    await expect.poll(exitCode).toBe(0);
    expect(tracksIn(other)).toEqual(['Sound']);
  });

  await test.step('Open Recent outlasts a relaunch, and takes half-typed text', async () => {
    page = await editor.launch(other);
    await startRenaming(page, 'Sound', 'Video');
    await editor.chooseMenu('File', 'Open Recent', show);
    await dialogs.answer('Unsaved Changes', 'Save');
    await expectTitle(editor, 'Première');
    expect(tracksIn(other)).toEqual(['Video']);
  });

  await test.step('quitting takes half-typed text from a window in the background', async () => {
    const saved = textOf(show);
    const [track] = tracksIn(show);
    // Playwright otherwise has the page believe that it always has the focus.
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setFocusEmulationEnabled', { enabled: true });
    await startRenaming(page, track, 'Fog');
    await session.send('Emulation.setFocusEmulationEnabled', { enabled: false });
    await editor.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].blurWebView(),
    );
    await expect.poll(() => page.evaluate(() => document.hasFocus())).toBe(false);

    const exitCode = exitCodeOf(editor);
    await editor.app.evaluate(({ app }) => app.quit());
    await dialogs.answer('Unsaved Changes', "Don't Save");
    await expect.poll(exitCode).toBe(0);
    expect(textOf(show)).toBe(saved);
  });
});

test('files are opened with care, and written only where the user agrees', async ({
  editor,
  dialogs,
}) => {
  const page = await editor.launch();
  const sequence = editor.file('Opening.json', JSON.stringify(SEQUENCE));
  const project = editor.file('Opening.cuelane');
  await expect(page.getByRole('timer')).toBeVisible();

  await test.step('a dropped sequence JSON opens', async () => {
    await drop(page, sequence);
    await expectTitle(editor, 'Opening');
    await addTrack(page);
    await expectTitle(editor, 'Opening •');
  });

  await test.step('a bad file is explained, and the project and its history stay', async () => {
    const wrong = { ...SEQUENCE, tracks: [{ ...LIGHTS, items: [{ time: 'soon' }] }] };
    const newer = { ...SEQUENCE, version: 2 };
    for (const [name, contents, message] of [
      ['broken.cuelane', '{\n"format": "cuelane-project",\n"version" 1}', /:3:11.*colon/i],
      ['wrong.json', JSON.stringify(wrong), /tracks\[0\]\.items\[0\]\.time.*number/],
      ['newer.json', JSON.stringify(newer), /version.*from a newer Cuelane/],
    ]) {
      await drop(page, editor.file(name, contents));
      await expect(page.getByRole('alert').filter({ hasText: name })).toContainText(message);
      await expectTitle(editor, 'Opening •');
      await expectUndoAndRedo(editor, ['Undo Add track', 'Redo']);
    }
    await page.keyboard.press('ControlOrMeta+z');
    await expectTitle(editor, 'Opening');
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await expectTitle(editor, 'Opening •');
  });

  await test.step('Save makes a project, and spares the sequence JSON', async () => {
    await page.keyboard.press('ControlOrMeta+s');
    await dialogs.chooseFile('Save As', project);
    await expectTitle(editor, 'Opening');
    expect(tracksIn(project)).toEqual(['Lights', expect.any(String)]);
    expect(textOf(sequence)).toBe(JSON.stringify(SEQUENCE));
  });

  await test.step('Export asks before replacing a file named without its extension', async () => {
    const taken = editor.file('Taken.json', 'old');
    await editor.chooseMenu('File', 'Export');
    await dialogs.chooseFile('Export', editor.file('Taken'));
    await dialogs.answer('Replace File', 'Replace');
    await expect(page.getByText('Exported “Taken.json”.')).toBeVisible();
    expect(JSON.parse(textOf(taken)).tracks).toHaveLength(2);
  });

  await test.step('a window that has hung can still be closed, and its edits saved', async () => {
    await addTrack(page);
    await expectTitle(editor, 'Opening •');
    const hung = page.waitForEvent('console', (message) => message.text() === 'hanging');
    page
      .evaluate(() => {
        console.log('hanging');
        for (;;);
      })
      .catch(() => {});
    await hung;
    const exitCode = exitCodeOf(editor);
    await closeWindow(editor);
    await dialogs.answer('Unsaved Changes', 'Save');
    await expect.poll(exitCode, { timeout: 15_000 }).toBe(0);
    expect(tracksIn(project)).toHaveLength(3);
  });
});
