import fs from 'node:fs';
import { expect, test } from './harness';
import { expectAccessible } from './harness/axe';
import { drop } from './harness/drop';
import { DIALOG_MENUS } from './harness/everyDialog';
import { openStage } from './harness/stage';

const PANELS = ['Cue list', 'Monitor', 'History', 'Outputs', 'Progress', 'Map'];

test.describe.configure({ timeout: 180_000 });

/** A copy, so that nothing is written beside the original. */
function example(editor, file) {
  fs.cpSync('docs/examples', editor.folder, { recursive: true });
  return editor.file(file);
}

function partsOf(editor) {
  const { page } = editor;
  const panels = page.getByRole('region', { name: 'Panels' });
  const check = (name, scope) => expectAccessible(editor, name, scope);
  return {
    check,
    panels,
    dialog: page.getByRole('dialog'),
    async checkPanel(name, state) {
      await page.getByRole('tab', { name }).click();
      await check(`${name}, ${state}`, panels);
    },
  };
}

test('axe finds no fault in the welcome view, empty panels, import or the map', async ({
  editor,
}) => {
  const page = await editor.start();
  const { check, checkPanel, dialog, panels } = partsOf(editor);
  await page.getByRole('main', { name: 'Welcome' }).waitFor();
  await check('welcome', page);
  // Where the pointer happens to rest, a tooltip might come up in the middle of a scan.
  await page.mouse.move(0, 0);
  await page.keyboard.press('Escape');
  await check('empty editor', page);
  for (const name of PANELS.slice(1)) await checkPanel(name, 'empty');

  await drop(page, editor.file('plot.csv', 'Timecode,Name\n00:00:01:00,LX 1'));
  await expect(dialog.getByRole('alert')).toBeVisible();
  await check('import with a problem', dialog);
  await dialog.getByLabel('Frame rate').selectOption('25');
  await expect(dialog.getByRole('list', { name: 'First items' })).toBeVisible();
  await check('import of a sheet', dialog);
  await page.keyboard.press('Escape');

  await drop(page, example(editor, 'map/archipelago.geojson'));
  await dialog.getByRole('button', { name: 'Import' }).click();
  await panels.getByRole('button', { name: 'Fit' }).waitFor();
  await checkPanel('Map', 'filled');

  await test.step('the map is panned by keys once Tab has reached it', async () => {
    const playhead = page.getByRole('img', { name: 'Playhead on the map' });
    const [before, time] = [await playhead.getAttribute('style'), page.getByRole('timer')];
    await page.keyboard.press('Tab');
    await expect(page.getByRole('application', { name: 'Chart' })).toBeFocused();
    await page.keyboard.press('ArrowLeft');
    await expect(playhead).not.toHaveAttribute('style', before);
    await expect(time).toHaveText('00:00.000');
  });
});

test('axe finds no fault in any sheet, card, dialog, menu or filled panel', async ({ editor }) => {
  const page = await editor.launch(example(editor, 'harbour-lights.cuelane'));
  const { keyboard } = page;
  const { check, checkPanel, dialog, panels } = partsOf(editor);
  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  const row = (list, name) =>
    page.getByRole('list', { name: list }).getByRole('button', { name }).first();
  const checkSheet = async (title, name = title) => {
    await expect(inspector.getByRole('heading').first()).toContainText(title, { ignoreCase: true });
    await check(`sheet of ${name}`, inspector);
  };
  await page.mouse.move(0, 0);
  await row('Assets', 'sea').waitFor();
  await check('editor', page);

  await test.step('tracks and outputs', async () => {
    for (const name of ['Show cues', 'Sea', 'wash:colour', 'beacon:pan', 'Bells']) {
      await page.getByRole('list', { name: 'Tracks' }).getByText(name, { exact: true }).click();
      await checkSheet('track', name);
    }
    for (const protocol of ['OSC', 'MIDI', 'Art-Net', 'sACN']) {
      await editor.chooseMenu('Output', `Add ${protocol} Output`);
      await expect(inspector.getByLabel('Name')).toBeFocused();
      await keyboard.press('Escape');
      await checkSheet('output', protocol);
    }
  });

  await test.step('items and their lists', async () => {
    for (const noun of ['Key', 'Note', 'Clip', 'Cue']) {
      await page.getByRole('button', { name: 'What to list' }).click();
      await page.getByRole('menuitemcheckbox', { name: `${noun}s` }).click();
      await page.getByRole('grid', { name: `${noun}s` }).press('Home');
      await checkSheet(noun);
      await check(`list of ${noun}s`, panels);
    }
  });

  await test.step('every action’s card', async () => {
    await keyboard.press('m');
    const cards = inspector.getByRole('region', { name: 'Actions' }).locator('> [role=group]');
    await expect(cards).toHaveCount(0);
    for (let place = 0, count = 1; place < count; place++) {
      await inspector.getByRole('button', { name: 'Add action' }).click();
      await page.getByRole('menuitem').nth(place).waitFor();
      count = await page.getByRole('menuitem').count();
      await page.getByRole('menuitem').nth(place).click();
      await expect(cards).toHaveCount(place + 1);
    }
    await inspector.getByLabel('Time', { exact: true }).fill('soon');
    await keyboard.press('Enter');
    await expect(inspector.getByText('is not a time')).toBeVisible();
    await checkSheet('cue', 'a cue with every action and a bad time');
    await keyboard.press('Delete');
  });

  await test.step('a menu, a tooltip and a notice', async () => {
    await keyboard.press('Shift+F10');
    await check('context menu', page.getByRole('menu'));
    await keyboard.press('Escape');
    await page.getByRole('button', { name: 'Follow playhead' }).hover();
    await check('tooltip', page.getByRole('tooltip'));
    await keyboard.press('g');
    await keyboard.type('never\n');
    await check('notice', page.getByRole('alert'));
  });

  await test.step('filled panels', async () => {
    await keyboard.press('Shift+Space');
    await page.getByRole('tab', { name: 'Monitor' }).click();
    await panels.getByRole('row').first().waitFor();
    await keyboard.press('Space');
    await checkPanel('Monitor', 'filled');
    await panels.getByRole('button', { name: 'Traffic' }).click();
    for (const name of ['Monitor', 'History', 'Outputs']) await checkPanel(name, 'filled');
    await keyboard.press('.');
  });

  await test.step('every dialog', async () => {
    const preparations = {
      scale: () => keyboard.press('ControlOrMeta+a'),
      deleteAsset: () => row('Assets', 'sea').click(),
      deleteOutput: () => row('Outputs', 'Rig').click(),
      deleteSequence: () => row('Sequences', 'Beacon pulse').click(),
    };
    for (const [id, labels] of Object.entries(DIALOG_MENUS)) {
      await preparations[id]?.();
      await expect(() => editor.chooseMenu(...labels)).toPass();
      await check(id, dialog);
      await keyboard.press('Escape');
      await expect(dialog).toBeHidden();
    }
  });
});

test('axe finds no fault on the stage, in the hold bar or in progress', async ({ editor }) => {
  const cue = (time, action) => ({ time, label: action.type, actions: [action] });
  const question = { prompt: 'Which?', answer: { text: 'This' }, distractors: [{ text: 'That' }] };
  const items = [
    cue(0, { type: 'show', text: 'Welcome aboard' }),
    cue(0.1, { type: 'wait', signal: 'door', button: 'Come in' }),
    cue(0.2, { type: 'question', ...question }),
    cue(0.3, {
      type: 'menu',
      title: 'Where to?',
      destinations: [{ title: 'Deck', sequence: 'deck' }],
    }),
  ];
  const sequences = [
    { name: 'Tour', duration: 5, tracks: [{ kind: 'cues', name: 'Cues', items }] },
    { id: 'deck', name: 'Deck', duration: 5, tracks: [] },
  ];
  const project = JSON.stringify({ format: 'cuelane-project', version: 1, sequences });
  const page = await editor.launch(editor.file('Tour.cuelane', project));
  const { check, checkPanel, panels } = partsOf(editor);
  const stage = await openStage(editor);
  const checkStage = async (name, words) => {
    for (const window of [page, stage]) await expect(window.getByRole('log')).toContainText(words);
    await check(name, stage);
    await check(`preview of ${name}`, page.getByRole('region', { name: 'Stage preview' }));
  };

  await check('idle stage', stage);
  await stage.keyboard.press('Enter');
  await checkStage('text and a wait', 'Waiting for “door”');
  await check('hold bar', panels);
  await stage.keyboard.press('Enter');
  await checkStage('question', /Question: Which\? 1, Th(is|at)\. 2, Th(is|at)/);
  await stage.getByRole('radio', { name: 'That' }).press('Enter');
  await stage.keyboard.press('Enter');
  await checkStage('wrong answer', 'The answer was wrong');
  await stage.keyboard.press('Enter');
  await checkStage('menu', 'Menu: Where to? 1, Deck');
  await checkPanel('Progress', 'filled');
});
