import fs from 'node:fs';
import { expect, test } from './harness';

/** What has the focus, and whether a ring can be seen around it or the part that stands for it. */
function focusStop() {
  const focused = document.activeElement!;
  const row = document.getElementById(focused.getAttribute('aria-activedescendant') ?? '');
  const hasRing = [row ?? focused, focused.parentElement].some((element) => {
    if (!element) return false;
    const { outlineStyle, outlineColor, opacity } = getComputedStyle(element);
    const { width, height, top } = element.getBoundingClientRect();
    const isInSight = opacity !== '0' && width * height > 0 && top < innerHeight;
    return isInSight && outlineStyle === 'solid' && !outlineColor.endsWith(', 0)');
  });
  const label = focused.ariaLabel ?? (focused as HTMLInputElement).labels?.[0]?.textContent;
  return { name: (label ?? focused.textContent ?? '').trim(), hasRing };
}

test('a show is built, played, saved and exported by keyboard alone', async ({
  editor,
  dialogs,
}) => {
  test.setTimeout(120_000);
  const page = await editor.launch();
  const { keyboard } = page;
  const lanes = page.getByRole('application', { name: 'Lanes' });
  const hears = (words) => expect(page.getByRole('log')).toContainText(words);
  const press = async (...keys) => {
    for (const key of keys) await keyboard.press(key.replace('Mod', 'ControlOrMeta'));
  };
  const focused = async () => (await page.evaluate(focusStop)).name;
  const reach = async (name, key = 'Tab') => {
    for (let stops = 0; !(await focused()).startsWith(name); stops++) {
      expect(stops, `the way to ${name}`).toBeLessThan(30);
      await press(key);
    }
  };
  const run = async (command) => {
    await press('Mod+Shift+P');
    await keyboard.type(`${command}\n`);
  };

  await test.step('a cue, with the focus back on the lanes after typing', async () => {
    await expect(lanes).toBeFocused();
    await press('g');
    await keyboard.type('0.5\n');
    await hears('at 0:00.5');
    await expect(lanes).toBeFocused();
    await press('m', 'F2');
    await expect(page.getByLabel('Label')).toBeFocused();
    await keyboard.type('Beacon on');
    await reach('Duration');
    await keyboard.type('7.5\n');
    await hears('Cue Beacon on, 0:00.5, 7.5 seconds, track Cues');
    await expect(lanes).toBeFocused();
    await press('Alt+Shift+ArrowRight');
    await hears(/Resize cue\. Cue Beacon on, 0:0[01]/);
    await press('Mod+z');
    await hears('Undone: Resize cue. Cue Beacon on, 0:00.5, 7.5 seconds');
  });

  await test.step('a key, a note and a clip', async () => {
    await press('Mod+Shift+T', 'k');
    await hears(/Key [\d.]+, 0:00.5, linear, track device:level/);
    await run('Add Note Track');
    await hears('Track Notes, 0 notes');
    await press('Shift+N', 'ArrowUp', 'ArrowUp');
    await hears('Note D4, 0:00.5');
    fs.copyFileSync('docs/examples/media/sea.ogg', editor.file('sea.ogg'));
    await press('Mod+Shift+A');
    await dialogs.chooseFile('Add Assets', editor.file('sea.ogg'));
    await page.getByRole('list', { name: 'Assets' }).getByRole('button').waitFor();
    await reach('Project', 'Shift+F6');
    await reach('sea');
    await press('Enter');
    await hears(/Clip sea.*, 0:00.5, .* seconds, gain 0 dB, track /);
  });

  await test.step('F6 goes round the regions, even from a field', async () => {
    for (const name of ['Lanes', 'Cues', 'Stage', 'Inspector', 'Toolbar', 'Project']) {
      await press('F6');
      expect(await page.evaluate(focusStop)).toEqual({ name, hasRing: true });
    }
    await press('Mod+f', 'Shift+F6');
    await expect(lanes).toBeFocused();
  });

  await test.step('the list reaches every kind, and only cues stand by', async () => {
    await reach('What to list');
    await press('Enter');
    await page.getByRole('menu').waitFor();
    await reach('All items', 'ArrowDown');
    await press('Enter');
    await expect(page.getByRole('button', { name: 'What to list' })).toBeFocused();
    await expect(page.getByRole('menu')).toHaveCount(0);
    const list = page.getByRole('grid', { name: 'All items' });
    await reach('All items');
    await expect(list.getByRole('row')).toHaveText([/Beacon on/, /key/, /D4/, /sea/]);
    await expect(list.getByRole('button', { name: 'Stand by' })).toHaveCount(1);
    await press('Home', 'Alt+ArrowDown', 'Alt+ArrowDown', 'Shift+Enter');
    await hears('2 items, 0:00.5 to 0:00.5, 2 tracks');
    await press('Mod+Shift+ArrowRight');
    await hears('3 items');

    for (const key of ['Shift+F10', 'ContextMenu', 'Mod+r']) {
      await press(key);
      const overlay = page.getByRole(key === 'Mod+r' ? 'dialog' : 'menu');
      await overlay.waitFor();
      await press('Escape');
      await expect(overlay).toHaveCount(0);
      await expect(list).toBeFocused();
    }
  });

  await test.step('the focus stays near a control that is deleted', async () => {
    await press('Home');
    await reach('Inspector', 'F6');
    await reach('Add action');
    await press('Enter');
    await page.getByRole('menu').waitFor();
    await reach('Pause', 'ArrowDown');
    await press('Enter');
    await page.getByRole('button', { name: 'Remove action' }).waitFor();
    await expect(page.getByRole('button', { name: 'Add action' })).toBeFocused();
    await reach('Remove action');
    await press('Enter');
    await expect(page.getByRole('region', { name: 'Actions' })).toBeFocused();
  });

  await test.step('tracks are selected together, and a field that is left keeps the place', async () => {
    await press('Escape', 'ArrowDown', 'Mod+Shift+ArrowDown');
    await hears(/(^|\. )2 tracks$/);
    await reach('Height');
    await keyboard.type('60\n');
    await expect.poll(() => page.evaluate(focusStop)).toEqual({ name: 'Height', hasRing: true });
    await hears(/^(?!Change cue).+\. 2 tracks$/);
    await press('Mod+z');
    await hears('Undone');
  });

  for (const theme of ['Light', 'Dark']) {
    await test.step(`Tab goes round in few stops, each with a ring: ${theme}`, async () => {
      await run(`${theme} Theme`);
      await reach('Lanes', 'F6');
      await press('Escape', 'ArrowDown', 'ArrowDown');
      await hears('Track device:level, 1 key');
      const stops = [];
      do {
        await press('Tab');
        // Between the last stop and the first, the focus is with the window itself.
        if (await page.evaluate(() => document.activeElement === document.body)) continue;
        stops.push(await page.evaluate(focusStop));
      } while (stops.at(-1)?.name !== 'Lanes' && stops.length < 80);
      expect(stops.filter(({ hasRing }) => !hasRing)).toEqual([]);
      expect(stops.at(-1).name).toBe('Lanes');
      expect(stops.filter(({ name }) => name === 'Previous key')).toHaveLength(1);
    });
  }

  await test.step('playing is announced once', async () => {
    await press('Mod+2', 'Shift+Space');
    await hears('Playing');
    await expect(page.getByRole('grid', { name: 'What has fired' })).toContainText('D4');
    await expect(page.getByRole('log')).toHaveText('Playing');
    await press('Space');
    await hears('Paused at 0:');
  });

  await test.step('save and export', async () => {
    await press('Mod+s');
    await dialogs.chooseFile('Save As', editor.file('Keys.cuelane'));
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Keys');
    const exported = editor.file('keys.json');
    await press('Mod+e');
    await dialogs.chooseFile('Export', exported);
    await expect.poll(() => fs.existsSync(exported)).toBe(true);
    expect(JSON.parse(fs.readFileSync(exported, 'utf8')).tracks).toMatchObject([
      { kind: 'cues', items: [{ time: 0.5, duration: 7.5, label: 'Beacon on' }] },
      { kind: 'curve', items: [{ time: 0.5 }] },
      { kind: 'notes', items: [{ time: 0.5, pitch: 62 }] },
      { kind: 'audio', items: [{ time: 0.5 }] },
    ]);
  });
});
