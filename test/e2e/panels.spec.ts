import type { Page } from '@playwright/test';
import { expect, test, type Editor } from './harness';
import { boxOf } from './harness/TimelinePage';

const SHOW = [
  {
    name: 'Lights',
    kind: 'cues',
    items: [
      { time: 1, label: 'House out' },
      { time: 4, duration: 2, label: 'Café sign' },
    ],
  },
  { name: 'Sound', kind: 'cues', items: [{ time: 2, duration: 1, label: '<b>Gulls</b>' }] },
];

async function open(editor: Editor, tracks: object[]): Promise<Page> {
  const sequence = { format: 'cuelane-sequence', version: 1, name: 'Show', tracks };
  const page = await editor.launch(editor.file('show.json', JSON.stringify(sequence)));
  await expect(rows(page).first()).toBeVisible({ timeout: 20_000 });
  return page;
}

function evenCues(count: number, interval: number): object[] {
  const items = Array.from({ length: count }, (_, n) => ({ time: n * interval, label: `Q${n}.` }));
  return [{ name: 'Cues', kind: 'cues', items }];
}

const rows = (page: Page) => page.getByRole('tabpanel').getByRole('row');
const row = (page: Page, text: string) => rows(page).filter({ hasText: text });
const inspector = (page: Page) => page.getByRole('complementary', { name: 'Inspector' });
const field = (page: Page, name: string) => inspector(page).getByLabel(name, { exact: true });

async function enter(page: Page, text: string): Promise<void> {
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

test('the inspector edits several cues in one step, and History travels over it', async ({
  editor,
}) => {
  const page = await open(editor, SHOW);
  await row(page, '<b>Gulls</b>').click();
  await row(page, 'Café sign').click({ modifiers: ['Shift'] });
  await expect(field(page, 'Duration')).toHaveAttribute('placeholder', 'Mixed');
  await field(page, 'Duration').click();
  await enter(page, '+0.5');
  await field(page, 'Time').click();
  await enter(page, '10');
  await expect(rows(page)).toHaveText([/01\.000/, /10\.000.*01\.500/s, /12\.000.*02\.500/s]);

  await page.getByRole('tab', { name: 'History' }).click();
  await expect(rows(page)).toHaveText([/As opened/, /Resize 2 cues/, /Move 2 cues/]);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('tab', { name: 'History' })).toBeFocused();
  await row(page, 'As opened').dblclick();
  await expect(field(page, 'Time')).toHaveValue('00:02.000');
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('row', { selected: true })).toContainText('Resize 2 cues');
  await expect(row(page, 'Undone')).toHaveText([/Move 2 cues/]);

  await page.keyboard.press('ControlOrMeta+Shift+L');
  await expect(field(page, 'Label')).toBeDisabled();
  await expect(inspector(page)).toContainText('Show lock is on');
});

test('data that is not JSON is explained, and is still there after selecting away', async ({
  editor,
}) => {
  const page = await open(editor, SHOW);
  await row(page, 'House out').click();
  await field(page, 'Data').click();
  await page.keyboard.type('{"slide": 3');
  await row(page, 'Gulls').click();
  await expect(field(page, 'Data')).toHaveValue('');
  await row(page, 'House out').click();
  await expect(field(page, 'Data')).toHaveValue('{"slide": 3');
  await expect(field(page, 'Data')).toHaveAccessibleDescription(/line 1, column 12/);

  await field(page, 'Data').click();
  await page.keyboard.press('End');
  await page.keyboard.type('}\n');
  await expect(row(page, 'House out')).toContainText('{"slide":3}');
  await expect(inspector(page).getByRole('alert')).toHaveCount(0);
});

test('a switch that is refused goes back to what is true', async ({ editor }) => {
  const page = await open(editor, evenCues(2, 0));
  await page.keyboard.press('ArrowDown');
  await field(page, 'Exclusive').click();
  await expect(page.getByText('cannot be exclusive')).toBeVisible();
  await expect(field(page, 'Exclusive')).not.toBeChecked();
});

test('a long cue list is scrolled, searched and stepped through', async ({ editor }) => {
  const page = await open(editor, evenCues(150_000, 0.5));
  await row(page, 'Q1.').click();
  await page.mouse.wheel(0, 290);
  await expect(rows(page).first()).toContainText('Q10.');
  await page.keyboard.press('End');
  await expect(row(page, 'Q149999.')).toBeInViewport({ ratio: 0.9 });
  await page.keyboard.press('Shift+ArrowUp');
  await expect(inspector(page).getByRole('heading').first()).toHaveText('2 cues');
  expect(await rows(page).count()).toBeLessThan(20);

  await page.keyboard.press('ControlOrMeta+f');
  await expect(page.getByRole('searchbox')).toBeFocused();
  await enter(page, 'q7000.');
  await expect(page.getByText('1 of 150,000 cues')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(row(page, 'Q7000.').getByLabel('Standing by')).toBeVisible();

  await page.getByRole('searchbox').click();
  await page.keyboard.press('Escape');
  await expect(row(page, 'Q7001.')).toBeInViewport();
});

test('the cue list keeps the place, the keys and the selection of whoever works in it', async ({
  editor,
}) => {
  const page = await open(editor, evenCues(600, 0.1));
  const { keyboard, mouse } = page;
  const selected = rows(page).and(page.locator('[aria-selected=true]'));
  const statusBar = page.getByRole('contentinfo');

  await test.step('an edit far from the standby cue does not scroll back to it', async () => {
    await row(page, 'Q1.').hover();
    await mouse.wheel(0, 29 * 200);
    await row(page, 'Q202.').click();
    await keyboard.press('Delete');
    await expect(row(page, 'Q202.')).toHaveCount(0);
    // Playback answers in order, so its report of the edit has come by then.
    await keyboard.press(']');
    await expect(page.getByRole('button', { name: /^Playback rate 1\.0/ })).toHaveCount(0);
    await keyboard.press('ArrowDown');
    await expect(selected).toContainText('Q203.');
    await keyboard.press('Delete');
    await expect(row(page, 'Q203.')).toHaveCount(0);
    await keyboard.press('ArrowUp');
    await expect(selected).toContainText('Q201.');
  });

  await test.step('a list still has the keys after a rename or a change of panel', async () => {
    await keyboard.press('F2');
    await expect(field(page, 'Label')).toBeFocused();
    await keyboard.press('Enter');
    await expect(page.getByRole('grid')).toBeFocused();
    await keyboard.press('ControlOrMeta+3');
    await expect(page.getByRole('grid', { name: 'History' })).toBeFocused();
    await keyboard.press('Delete');
    await keyboard.press('ControlOrMeta+1');
    await expect(page.getByRole('grid')).toBeFocused();
    await row(page, 'Q1.').hover();
    await mouse.wheel(0, 29 * 200);
    await expect(selected).toContainText('Q201.');
  });

  await test.step('a click on a mark leaves the keys with the list', async () => {
    await row(page, 'Q204.').getByRole('button', { name: 'Stand by' }).click();
    await expect(row(page, 'Q204.').getByLabel('Standing by')).toBeVisible();
    await keyboard.press('End');
    await expect(selected).toContainText('Q599.');
    await expect(page.getByRole('timer', { name: 'Playhead' })).toHaveText('00:00.000');
  });

  await test.step('Select All takes only what a search has found', async () => {
    await keyboard.press('ControlOrMeta+f');
    await enter(page, 'q59');
    await expect(selected).toContainText('Q59.');
    await keyboard.press('ControlOrMeta+a');
    await expect(statusBar).toContainText('11 cues selected');
    await page.getByRole('searchbox').click();
    await keyboard.press('Escape');
    await page.getByRole('application', { name: 'Lanes' }).focus();
    await keyboard.press('ControlOrMeta+a');
    await expect(statusBar).toContainText('598 cues selected');
  });

  await test.step('it stops following for as long as a row is pressed', async () => {
    await keyboard.press('Escape');
    await keyboard.press('Space');
    const firstRow = async () => Number(await rows(page).first().getAttribute('aria-rowindex'));
    await expect.poll(firstRow).toBeLessThan(100);
    await expect(statusBar).toContainText('Playing');
    const { x, y, width, height } = await boxOf(page.getByRole('grid'));
    await mouse.move(x + width / 2, y + height / 2);
    await mouse.down();
    const pressedAt = await firstRow();
    await expect(rows(page).last().getByLabel('Passed')).toBeVisible();
    expect(await firstRow()).toBe(pressedAt);
    await mouse.up();
    await expect(statusBar).toContainText('1 cue selected');
    await expect.poll(firstRow).toBeGreaterThan(pressedAt + 5);
  });
});

test('the cue list follows playback, and the monitor keeps to what fired last', async ({
  editor,
}) => {
  const page = await open(editor, evenCues(40, 0.02));
  await page.keyboard.press('Space');
  await expect(row(page, 'Q39.').getByLabel('Passed')).toBeVisible();

  await page.getByRole('tab', { name: 'Monitor' }).click();
  await expect(row(page, 'Q39.')).toContainText(/\d\.\d{3} ms/);
  await expect(page.getByText('41 fired')).toBeVisible();
  await expect(page.getByText('41 fired')).toHaveAttribute('title', /Worst: \d+\.\d{3} ms/);
  await row(page, 'Q39.').hover();
  await page.mouse.wheel(0, -5000);
  await expect(row(page, 'Q0.')).toBeVisible();
  await page.keyboard.press('Shift+Space');
  await expect(page.getByText('82 fired')).toBeVisible();
  await expect(rows(page).first()).toHaveAttribute('aria-rowindex', '1');
  await page.getByRole('button', { name: 'Show newest' }).click();
  await expect(rows(page).last()).toHaveAttribute('aria-rowindex', '82');
  await page.getByRole('button', { name: 'Clear', exact: true }).click();
  await expect(page.getByText('Nothing has fired yet')).toBeVisible();
});

test('the cue list ends on the last cue, however fast they have passed', async ({ editor }) => {
  const page = await open(editor, evenCues(300, 0.001));
  await page.keyboard.press('Space');
  await expect(row(page, 'Q299.').getByLabel('Passed')).toBeVisible();
});

test('dialogs insert, remove and scale, and stay open over a bad value or a refusal', async ({
  editor,
}) => {
  const page = await open(editor, SHOW);
  const dialog = page.getByRole('dialog');
  const times = rows(page).locator(':scope > :nth-child(2)');
  const begin = async (keys: string, firstField: string) => {
    await expect(dialog).toHaveCount(0);
    await page.keyboard.press(keys);
    await expect(dialog.getByLabel(firstField, { exact: true })).toBeFocused();
  };

  await begin('ControlOrMeta+i', 'Label');
  await page.keyboard.type('Preset');
  await page.keyboard.press('Tab');
  await enter(page, 'soon');
  await expect(dialog.getByRole('alert')).toContainText('“soon” is not a time');
  await enter(page, '3');
  await expect(times).toHaveText(['00:01.000', '00:02.000', '00:03.000', '00:05.000']);
  await expect(row(page, 'Preset')).toHaveAttribute('aria-selected', 'true');

  await begin('ControlOrMeta+Shift+Backspace', 'From');
  await page.keyboard.type('0.5');
  await expect(dialog).toContainText('1 cue will be deleted.');
  await page.keyboard.press('Enter');
  await expect(times).toHaveText(['00:01.000', '00:02.000', '00:04.000']);

  await begin('ControlOrMeta+Shift+i', 'At');
  await page.keyboard.press('Escape');
  await expect(dialog).toHaveCount(0);
  await begin('ControlOrMeta+Shift+i', 'At');
  await page.keyboard.press('Enter');
  await expect(times).toHaveText(['00:02.000', '00:03.000', '00:05.000']);
  await expect(dialog).toHaveCount(0);

  await page.keyboard.press('ControlOrMeta+a');
  await begin('ControlOrMeta+r', 'Percent');
  await enter(page, '99999999999');
  await expect(dialog.getByRole('alert')).toContainText('cannot end after the latest time');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('200');
  await expect(dialog.getByLabel('New length')).toHaveValue('00:10.000');
  await dialog.getByRole('button', { name: 'Scale' }).click();
  await expect(times).toHaveText(['00:02.000', '00:04.000', '00:08.000']);
});
