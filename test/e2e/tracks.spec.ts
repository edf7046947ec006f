import { expect, test } from './harness';
import { expectCues, openSketch } from './harness/sketches';
import { boxOf } from './harness/TimelinePage';

test('tracks are arranged, named and guarded', async ({ editor }) => {
  const { page, timeline } = await openSketch(editor, {
    One: 'A@2',
    Two: { cues: 'B@4 C@8', exclusive: true },
    Three: '',
  });
  const { keyboard } = page;
  const expectOrder = (...names: string[]) => expect(timeline.headers).toContainText(names);
  const grip = async (track: string, below = 35) => {
    const { x, y } = await boxOf(timeline.header(track));
    return { x: x + 40, y: y + below };
  };
  const toggle = (track: string, name: string) =>
    timeline.header(track).getByRole('button', { name });

  await test.step('a header is dragged to reorder, unless Escape is pressed', async () => {
    const escape = () => keyboard.press('Escape');
    await timeline.drag(await grip('Three'), await grip('One'), { beforeRelease: escape });
    await timeline.drag(await grip('One'), await grip('Three'));
    await expectOrder('Two', 'Three', 'One');
    await keyboard.press('ControlOrMeta+ArrowUp');
    await keyboard.press('ControlOrMeta+ArrowUp');
    await expectOrder('One', 'Two', 'Three');
  });

  await test.step('its lower edge resizes, and a double-click there resets', async () => {
    const header = timeline.header('One');
    await timeline.drag(await grip('One', 52), await grip('One', 92));
    await expect(page.getByRole('textbox', { name: 'Height' })).toHaveValue('92');
    await expect(header).toHaveCSS('height', '92px');
    await timeline.doubleClick(await grip('One', 92));
    await expect(header).toHaveCSS('height', '52px');
  });

  await test.step('it is renamed in place, and coloured', async () => {
    await timeline.header('Three').getByText('Three').dblclick();
    await keyboard.type('<b>Smoke\n');
    await expectOrder('One', 'Two', '<b>Smoke');
    const before = await timeline.headers.last().getAttribute('style');
    await page.getByRole('button', { name: 'Grey' }).click();
    await expect(timeline.headers.last()).not.toHaveAttribute('style', before!);
  });

  await test.step('mute and solo answer to their buttons and their keys', async () => {
    await timeline.click(await grip('One'));
    for (const [name, key] of [
      ['Mute', 'Shift+M'],
      ['Solo', 'Shift+S'],
    ]) {
      await toggle('One', name).click();
      await expect(toggle('One', name)).toHaveAttribute('aria-pressed', 'true');
      await keyboard.press(key);
      await expect(toggle('One', name)).toHaveAttribute('aria-pressed', 'false');
    }
  });

  await test.step('an exclusive track refuses a second cue at one time', async () => {
    await timeline.drag(['One', 2], ['Two', 4]);
    await expect(page.getByRole('alert')).toContainText('“Two” is exclusive');
    await expectCues(page, 'One/A@2 Two/B@4 Two/C@8');
  });

  await test.step('a locked track keeps its cues, and takes no others', async () => {
    await timeline.chooseFromMenu(await grip('Two'), 'Lock');
    await expect(toggle('Two', 'Lock')).toHaveAttribute('aria-pressed', 'true');
    await timeline.drag(['Two', 8], ['Two', 12]);
    await expect(page.getByRole('alert').last()).toContainText('“Two” is locked');
    await timeline.drag(['One', 2], ['Two', 6]);
    await expectCues(page, 'Two/B@4 One/A@6 Two/C@8');
    await toggle('Two', 'Lock').click();
  });

  await test.step('its menu duplicates, clears and deletes', async () => {
    await timeline.chooseFromMenu(await grip('One'), 'Duplicate Track');
    await expect(timeline.statusBar).toContainText('4 tracks · 4 items');
    await timeline.chooseFromMenu(await grip('Two'), 'Clear Track');
    await expect(timeline.statusBar).toContainText('4 tracks · 2 items');
    await timeline.chooseFromMenu(await grip('One'), 'Delete Track');
    await expect(timeline.statusBar).toContainText('3 tracks · 1 item');
  });
});

test('many tracks scroll in the smallest window', async ({ editor }) => {
  const others = Array.from({ length: 19 }, (_, row) => [`T${row + 2}`, '']);
  const { page, timeline } = await openSketch(editor, { T1: 'A@5', ...Object.fromEntries(others) });
  await editor.app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].setSize(1024, 640),
  );
  await page.waitForFunction(() => innerWidth <= 1024);
  await expect(timeline.header('T12')).not.toBeInViewport();

  await test.step('a cue dragged past the bottom reaches the last track', async () => {
    const start = await timeline.pointAt(['T1', 5]);
    const { y, height } = await boxOf(timeline.lanes);
    await timeline.drag(
      start,
      { x: start.x, y: y + height + 60 },
      {
        beforeRelease: () => expect(timeline.header('T20')).toBeInViewport({ ratio: 0.9 }),
      },
    );
    await expectCues(page, 'T20/A@5');
  });

  await test.step('the pointer finds the right lane when scrolled', async () => {
    await timeline.doubleClick(['T19', 10]);
    await expectCues(page, 'T20/A@5 T19/Cue 1@10');
  });

  await test.step('an undo scrolls to what it touched', async () => {
    await page.keyboard.press('ControlOrMeta+z');
    await page.keyboard.press('ControlOrMeta+z');
    await expect(timeline.header('T1')).toBeInViewport();
  });

  await test.step('the toolbar fits at its widest', async () => {
    await page.keyboard.press('t');
    await page.getByRole('button', { name: 'Show lock' }).click();
    await expect(timeline.statusBar).toContainText('Show lock is on');
    await expect(page.getByRole('button', { name: 'Export' })).toBeInViewport({ ratio: 1 });
  });
});
