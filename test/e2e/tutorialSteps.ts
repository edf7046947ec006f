// docs/tutorial.md, by pointer and keys. The test and the screenshots both take these steps.
import { expect, type Locator, type Page } from '@playwright/test';
import type { Editor, NativeDialogs } from './harness';
import { TimelinePage } from './harness/TimelinePage';

interface Reader {
  readonly editor: Editor;
  readonly dialogs: NativeDialogs;
  /** Typed where the tutorial asks for a desk's port. */
  readonly deskPort: number;
}

const LAMP = 'lamp:intensity';

/** Yields the heading of each section once it has been carried out. */
export async function* tutorialSteps({
  editor,
  dialogs,
  deskPort,
}: Reader): AsyncGenerator<string> {
  const page = await editor.start();
  const timeline = new TimelinePage(page);
  const { keyboard } = page;
  const { button, field, fill, choose, rename } = controlsOf(page);
  const stage = page.getByRole('group', { name: 'Stage' });

  await page.getByRole('button', { name: 'Empty project' }).click();
  await page.getByText('Start with a track').waitFor();
  await keyboard.press('ControlOrMeta+t');
  await rename('Words');
  yield 'Start a project';

  for (const [label, from, to, text] of [
    ['Dusk', 0, 3, 'The sun goes down'],
    ['Lamp', 4, 8, 'The lamp is lit'],
  ] as const) {
    await timeline.drag(['Words', from], ['Words', to], { clickCount: 2 });
    await rename(label);
    await choose('Add action', 'Show');
    await fill('Text', text);
  }
  await timeline.seek(1);
  await expect(stage).toContainText('The sun goes down');
  await keyboard.press('f');
  yield 'Put words on the stage';

  await choose('Add track', 'Number Curve');
  await rename(LAMP);
  for (const [seconds, value] of [
    [4, '0'],
    [6, '1'],
    [8, '0'],
  ] as const) {
    await timeline.doubleClick([LAMP, seconds]);
    await expect(field('Time')).toHaveValue(`00:0${seconds}.000`);
    await fill('Value', value);
  }
  await page.getByRole('combobox', { name: 'Ease' }).press('e');
  await timeline.seek(5);
  await expect(timeline.header(LAMP).getByLabel('Live value')).toHaveText('0.50');
  yield 'Fade a lamp';

  await choose('Add track', 'Notes');
  for (const [seconds, pitch] of [
    [4, 'C4'],
    [5, 'E4'],
    [6, 'G4'],
  ] as const) {
    await timeline.drag(['Notes', seconds + 0.05], ['Notes', seconds + 1], { clickCount: 2 });
    await expect(field('Time')).toHaveValue(`00:0${seconds}.000`);
    await fill('Pitch', pitch);
  }
  yield 'Add a chime';

  await editor.chooseMenu('Output', 'Add OSC Output');
  await expect(field('Name')).toBeFocused();
  await keyboard.type('Desk\n');
  await fill('Port', String(deskPort));
  await timeline.click(['Words', 6]);
  await choose('Add action', 'Send OSC');
  await fill('Address', '/lamp/on');
  await keyboard.press('ControlOrMeta+2');
  await button('Traffic').click();
  await keyboard.press('Shift+Space');
  const traffic = page.getByRole('grid', { name: 'Traffic' }).getByRole('row');
  await expect(traffic).toHaveText([/Out\s*Desk\s*\/lamp\/on/], { timeout: 15_000 });
  await expect(stage).toContainText('The lamp is lit');
  yield 'Tell a desk';

  await keyboard.press('.');
  await keyboard.press('ControlOrMeta+l');
  await expect(button('Loop')).toHaveAttribute('aria-pressed', 'true');
  await keyboard.press('l');
  await keyboard.press('Escape');
  await expect(field('Loop start')).toHaveValue('00:04.000');
  await fill('Name', 'Evening');
  await fill('Passes', '2');
  yield 'Loop it';

  await keyboard.press('ControlOrMeta+s');
  await dialogs.chooseFile('Save As', editor.file('evening.cuelane'));
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('evening');
  await keyboard.press('ControlOrMeta+e');
  await dialogs.chooseFile('Export', editor.file('evening.json'));
  yield 'Save and export';
}

function controlsOf(page: Page) {
  const button = (name: string): Locator => page.getByRole('button', { name, exact: true });
  const field = (name: string): Locator => page.getByRole('textbox', { name, exact: true });

  async function fill(name: string, text: string): Promise<void> {
    await field(name).click();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type(`${text}\n`);
  }

  async function choose(opener: string, entry: string): Promise<void> {
    await button(opener).click();
    await page.getByRole('menu').getByText(entry, { exact: true }).click();
    await page.getByRole('menu').waitFor({ state: 'detached' });
  }

  async function rename(name: string): Promise<void> {
    await page.keyboard.press('F2');
    await expect(page.getByRole('textbox', { name: /^(Name|Label)$/ })).toBeFocused();
    await page.keyboard.type(`${name}\n`);
  }

  return { button, field, fill, choose, rename };
}
