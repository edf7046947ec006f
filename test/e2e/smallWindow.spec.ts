import { expect, test } from './harness';
import { DIALOG_MENUS } from './harness/everyDialog';
import { boxOf } from './harness/TimelinePage';

const LONG = 'The Tempest, second act, as it was on the last night';
const PANELS = ['Monitor', 'History', 'Outputs', 'Progress', 'Map', 'Cue list'];
/** These come up only for something that is in use. */
const CONFIRMATIONS = ['deleteAsset', 'deleteOutput', 'deleteSequence'];

const items = [0, 1, 2, 3, 4, 5].map((time) => ({
  time,
  label: LONG,
  actions: [{ type: 'wait', signal: 'door' }],
}));
const tracks = [
  { kind: 'cues', name: LONG, items },
  { kind: 'curve', name: 'level', items: [{ time: 1, value: 1 }] },
];
const SHOW = JSON.stringify({
  format: 'cuelane-project',
  version: 1,
  sequences: [
    { name: LONG, duration: 10, tracks },
    { name: 'Encore', duration: 1, tracks: [] },
  ],
});

/** What sticks out of `container` or the window, or overlaps. What scrolls is left out. */
function misplacedIn(container: Element): string[] {
  const scrolls = (part) =>
    part !== container &&
    (getComputedStyle(part).overflowY === 'auto' || scrolls(part.parentElement));
  const controls = [...container.querySelectorAll('button, input, select, h1, footer > span')]
    .filter((control) => !scrolls(control))
    .map((control) => ({
      name: control.ariaLabel ?? control.textContent.trim(),
      box: control.getBoundingClientRect(),
    }))
    .filter(({ box }) => box.width > 0);
  const shared = (a, b) => ({
    width: Math.min(a.right, b.right) - Math.max(a.left, b.left),
    height: Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
  });
  const isInside = (box, frame) =>
    shared(box, frame).width > box.width - 1 && shared(box, frame).height > box.height - 1;
  const frames = [container, document.body].map((frame) => frame.getBoundingClientRect());

  if (controls.length === 0) return ['There are no controls'];
  return controls.flatMap(({ name, box }, place) => [
    ...(frames.every((frame) => isInside(box, frame)) ? [] : [`${name} sticks out`]),
    ...controls
      .slice(place + 1)
      .filter((other) => shared(box, other.box).width > 1 && shared(box, other.box).height > 1)
      .map((other) => `${name} overlaps ${other.name}`),
  ]);
}

test('at 1024×640 every control has a place of its own', async ({ editor }) => {
  const page = await editor.launch(editor.file(`${LONG}.cuelane`, SHOW));
  const window = await editor.app.browserWindow(page);
  await window.evaluate((it) => it.setContentSize(1024, 640));
  await expect.poll(() => page.evaluate(() => [innerWidth, innerHeight])).toEqual([1024, 640]);
  const expectInPlace = async (name, part) =>
    expect.soft(await part.evaluate(misplacedIn), name).toEqual([]);
  const lanes = page.getByRole('application', { name: 'Lanes' });

  await test.step('the lanes show a focus ring only if the focus came by keyboard', async () => {
    await lanes.click();
    await page.keyboard.press('t');
    await expect(lanes).toBeFocused();
    await expect(lanes).toHaveCSS('outline-style', 'none');
    await page.keyboard.press('F6');
    await page.keyboard.press('Shift+F6');
    await expect(lanes).toHaveCSS('outline-style', 'solid');
  });

  await test.step('dialogs', async () => {
    const dialog = page.getByRole('dialog');
    await page.keyboard.press('ControlOrMeta+a');
    for (const [id, labels] of Object.entries(DIALOG_MENUS)) {
      if (CONFIRMATIONS.includes(id)) continue;
      await expect(() => editor.chooseMenu(...labels)).toPass();
      await expectInPlace(id, dialog);
      await page.keyboard.press('Escape');
      await expect(dialog).toBeHidden();
    }
  });

  await test.step('bars and panels, with timecode, an edit, show lock and a hold', async () => {
    const title = page.getByRole('heading', { level: 1 });
    await page.keyboard.press('ArrowRight');
    await expect(title).toContainText('edited');
    await page.getByRole('button', { name: 'Show lock' }).click();
    await page.getByRole('button', { name: 'Play', exact: true }).click();
    await page.getByRole('group', { name: 'Hold' }).waitFor();

    await expectInPlace('toolbar', page.getByRole('banner', { name: 'Toolbar' }));
    await expectInPlace('status bar', page.getByRole('contentinfo'));
    await expectInPlace('stage', page.getByRole('region', { name: 'Stage preview' }));
    for (const name of PANELS) {
      await page.getByRole('tab', { name }).click();
      await expectInPlace(name, page.getByRole('region', { name: 'Panels' }));
    }
    expect((await boxOf(title.getByText(LONG))).width).toBeGreaterThan(80);
    const list = page.getByRole('grid', { name: 'Cues' });
    const row = await boxOf(list.getByRole('row').first());
    expect((await boxOf(list)).height).toBeGreaterThanOrEqual(4 * row.height);
  });
});
