import { expect, test } from './harness';
import { expectCues, listedCues, openSketch } from './harness/sketches';
import { boxOf, secondsIn, TimelinePage } from './harness/TimelinePage';

// Z is always the next cue, so the list shows the others' durations.
const SKETCH = { Up: 'Z@0 A@2 B@6+4', Down: 'C@13.3' };
const START = 'Up/Z@0 Up/A@2 Up/B@6+4 Down/C@13.3';

test('cues are dragged, resized and copied by pointer, each as one step', async ({ editor }) => {
  const { page, timeline } = await openSketch(editor, SKETCH);
  const { keyboard } = page;
  const undo = async () => {
    await keyboard.press('ControlOrMeta+z');
    await expectCues(page, START);
  };
  const becomes = async (cues: string) => {
    await expectCues(page, cues);
    await undo();
  };

  await test.step('a drag snaps to the grid, to other cues and to the playhead', async () => {
    await timeline.drag(['Up', 2], ['Down', 4.1]);
    await becomes('Up/Z@0 Down/A@4 Up/B@6+4 Down/C@13.3');
    await timeline.drag(['Up', 8], ['Up', 11.4]);
    await becomes('Up/Z@0 Up/A@2 Up/B@9.3+4 Down/C@13.3');
    await keyboard.press('g');
    await keyboard.type('17.2\n');
    await timeline.drag(['Up', 2], ['Up', 17.1]);
    await keyboard.press('Home');
    await becomes('Up/Z@0 Up/B@6+4 Down/C@13.3 Up/A@17.2');
  });

  await test.step('Alt ignores snapping', async () => {
    await timeline.drag(['Up', 2], ['Up', 4.25], { holding: 'Alt' });
    await expect.poll(() => listedCues(page)).toMatch(/A@4\.2\d/);
    await undo();
  });

  await test.step('Shift holds the time, and Mod leaves the original', async () => {
    await timeline.drag(['Up', 2], ['Down', 4], { holding: 'Shift' });
    await becomes('Up/Z@0 Down/A@2 Up/B@6+4 Down/C@13.3');
    await timeline.drag(['Up', 2], ['Up', 4], { holding: 'ControlOrMeta' });
    await becomes('Up/Z@0 Up/A@2 Up/A@4 Up/B@6+4 Down/C@13.3');
  });

  await test.step('Escape discards a drag, and either edge resizes', async () => {
    await timeline.drag(['Up', 2], ['Up', 4], { beforeRelease: () => keyboard.press('Escape') });
    await timeline.drag(['Up', 6.05], ['Up', 5.05]);
    await becomes('Up/Z@0 Up/A@2 Up/B@5+5 Down/C@13.3');
    await timeline.drag(['Up', 9.95], ['Up', 11.95]);
    await becomes('Up/Z@0 Up/A@2 Up/B@6+6 Down/C@13.3');
  });

  await test.step('a box selects several, which move and come back together', async () => {
    await timeline.drag(['Down', 16], ['Up', 4]);
    await expect(timeline.statusBar).toContainText('2 cues selected');
    await timeline.drag(['Up', 8], ['Up', 10]);
    await becomes('Up/Z@0 Up/A@2 Up/B@8+4 Down/C@15.3');
  });

  await test.step('Mod toggles, Shift extends and Escape clears', async () => {
    await timeline.click(['Up', 2]);
    await timeline.click(['Down', 13.3], 'Shift');
    await expect(timeline.statusBar).toContainText('3 cues selected');
    await timeline.click(['Up', 8], 'ControlOrMeta');
    await expect(timeline.statusBar).toContainText('2 cues selected');
    await keyboard.press('Escape');
    await expect(timeline.statusBar).not.toContainText('selected');
  });

  await test.step('what is typed straight after a double-click or Rename is the label', async () => {
    await timeline.doubleClick(['Up', 2]);
    await keyboard.type('smelt\n');
    await becomes('Up/Z@0 Up/smelt@2 Up/B@6+4 Down/C@13.3');
    await timeline.chooseFromMenu(['Up', 8], 'Rename');
    await expect(page.getByRole('textbox', { name: 'Label' })).toBeFocused();
    await keyboard.type('mist\n');
    await becomes('Up/Z@0 Up/A@2 Up/mist@6+4 Down/C@13.3');
  });

  await test.step('dragging past the edge scrolls', async () => {
    const { x, width } = await boxOf(timeline.lanes);
    const beyond = { ...(await timeline.pointAt(['Up', 2])), x: x + width + 60 };
    await timeline.drag(['Up', 2], beyond, {
      beforeRelease: () => expect(timeline.statusBar).toContainText(/Move to (00:[3-5]|0[1-9])/),
    });
    expect((await timeline.view()).from).toBeGreaterThan(5);
  });
});

test('cues are selected, nudged, copied and deleted from the keyboard', async ({ editor }) => {
  const { page, timeline } = await openSketch(editor, SKETCH);
  const press = async (keys: string) => {
    for (const key of keys.split(' '))
      await page.keyboard.press(key.replace('Mod', 'ControlOrMeta'));
  };

  await test.step('arrows nudge by the chosen grid', async () => {
    await page.getByRole('button', { name: 'Snap grid' }).click();
    await page.getByRole('menuitemcheckbox', { name: '1 s', exact: true }).click();
    await expect(page.getByRole('menu')).toHaveCount(0);
    await press('Mod+ArrowRight Mod+ArrowRight ArrowRight ArrowRight Alt+ArrowLeft ArrowDown');
    await press('Mod+ArrowRight Shift+ArrowRight');
    await expectCues(page, 'Up/Z@0 Down/A@3.99 Up/B@6+5 Down/C@13.3');
  });

  await test.step('quick keys each act on what the last one left', async () => {
    await press('Mod+d Mod+d');
    await expectCues(page, 'Up/Z@0 Down/A@3.99 Up/B@6+5 Up/B@11+5 Down/C@13.3 Up/B@16+5');
    await press('Backspace Mod+z Mod+z Mod+z Mod+y Mod+Shift+z Mod+z Mod+z');
    await expectCues(page, 'Up/Z@0 Down/A@3.99 Up/B@6+5 Down/C@13.3');
  });

  await test.step('a paste lands at the playhead', async () => {
    await press('Mod+x');
    await expectCues(page, 'Up/Z@0 Down/A@3.99 Down/C@13.3');
    await press('End Mod+v Home');
    await expectCues(page, 'Up/Z@0 Down/A@3.99 Down/C@13.3 Up/B@20+5');
  });

  await test.step('Show lock refuses edits until it is off', async () => {
    await press('Mod+Shift+l Delete');
    await expect(page.getByRole('alert')).toContainText('Show lock');
    await expect(timeline.statusBar).toContainText('4 items');
    await press('Mod+Shift+l Delete');
    await expectCues(page, 'Up/Z@0 Down/A@3.99 Down/C@13.3');
  });

  await test.step('times are typed in seconds, as steps and as timecode', async () => {
    const times = { '62.5': '01:02.500', '+0.5': '01:03.000', '00:00:02:15': '00:02.500' };
    for (const [typed, shown] of Object.entries(times)) {
      await page.keyboard.type(`g${typed}\n`);
      await expect(timeline.playhead).toHaveText(shown);
    }
    await press('t');
    await expect(timeline.playhead).toHaveText('00:00:02:15');
  });
});

test('the view zooms, pans and follows, and the ruler scrubs and loops', async ({ editor }) => {
  const { page, timeline } = await openSketch(editor, SKETCH, 200);
  const { keyboard, mouse } = page;
  const whole = await timeline.view();
  const from = async () => (await timeline.view()).from;
  const wheel = async (holding: string, by: number) => {
    await keyboard.down(holding);
    await mouse.wheel(0, by);
    await keyboard.up(holding);
  };

  await test.step('Mod and the wheel zoom at the pointer, and Shift pans', async () => {
    const { x, y } = await timeline.pointAt(['Up', 100]);
    await mouse.move(x, y);
    await wheel('ControlOrMeta', -100);
    await expect.poll(from).toBeGreaterThan(20);
    const zoomed = await timeline.view();
    expect(Math.abs(zoomed.xOf(100) - x)).toBeLessThan(1.5);
    await wheel('Shift', 100);
    await expect.poll(from).toBeGreaterThan(zoomed.from + 10);
  });

  await test.step('keys zoom and fit, and the overview jumps', async () => {
    await keyboard.type('f++-');
    expect((await timeline.view()).to).toBeCloseTo(whole.to / 1.5, 0);
    await keyboard.type('++++');
    await page.getByRole('group', { name: 'Overview' }).click();
    const view = await timeline.view();
    expect(Math.abs((view.from + view.to) / 2 - 100)).toBeLessThan(2);
  });

  await test.step('Escape puts a scrubbed playhead back', async () => {
    await timeline.seek(95);
    await timeline.drag(
      await timeline.pointOn(timeline.ruler, 100),
      await timeline.pointOn(timeline.ruler, 105),
      { beforeRelease: () => keyboard.press('Escape') },
    );
    await expect(timeline.playhead).toHaveText('01:35.000');
  });

  await test.step('the view follows the playhead', async () => {
    await keyboard.type(']]]]]] ');
    await expect
      .poll(async () => secondsIn(await timeline.playhead.innerText()), { intervals: [50] })
      .toBeGreaterThan(120);
    await keyboard.press('Space');
    await expect(timeline.statusBar).toContainText('Paused');
    expect(await from()).toBeGreaterThan(105);
  });

  await test.step('a range dragged out above the ruler is played again and again', async () => {
    await keyboard.press('Home');
    const strip = page.getByRole('group', { name: 'Loop range' });
    await timeline.drag(await timeline.pointOn(strip, 2), await timeline.pointOn(strip, 4));
    const loop = page.getByRole('button', { name: 'Loop', exact: true });
    await expect(loop).toHaveAttribute('aria-pressed', 'true');
    await keyboard.press('ControlOrMeta+2');
    await keyboard.press('Space');
    await expect(page.getByRole('row').filter({ hasText: '00:02.000' }).nth(2)).toBeAttached();
    await keyboard.type(' l');
    await expect(loop).toHaveAttribute('aria-pressed', 'false');
  });
});

test('the lanes are painted once for an edit, and not for a pause or a change of rate', async ({
  editor,
}) => {
  const { page, timeline } = await openSketch(editor, SKETCH, 200);
  await timeline.click(['Up', 8]);
  await page.keyboard.press('Space');
  await expect(timeline.statusBar).toContainText('Playing');
  const painted = await timeline.lanes
    .locator('canvas')
    .evaluateHandle((canvas: HTMLCanvasElement) => {
      const context = canvas.getContext('2d')!;
      const painted = { times: 0 };
      const reset = context.reset.bind(context);
      context.reset = () => (painted.times++, reset());
      return painted;
    });
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('banner')).toContainText('edited');
  await page.keyboard.type('] ');
  await expect(timeline.statusBar).toContainText('Paused');
  expect(await painted.jsonValue()).toEqual({ times: 1 });
});

test('M drops cues on one new track while an empty project plays', async ({ page }) => {
  const timeline = new TimelinePage(page);
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await expect(timeline.playhead).not.toHaveText('00:00.000');
  await page.keyboard.type('mmm');
  await expect.poll(() => listedCues(page)).toMatch(/^Cues\/Cue 1@.* Cues\/Cue 2@.* Cues\/Cue 3@/);
  await expect(timeline.headers).toHaveCount(1);
  await expect(timeline.statusBar).toContainText('Playing');
});

test('the transport, the loop and the panels answer to their keys', async ({ editor }) => {
  const { page, timeline } = await openSketch(editor, SKETCH);
  const { keyboard } = page;
  const expectLoop = async (start: string, end: string) => {
    await expect(page.getByRole('textbox', { name: 'Loop start' })).toHaveValue(start);
    await expect(page.getByRole('textbox', { name: 'Loop end' })).toHaveValue(end);
  };

  await test.step('the loop is set at the playhead or around the selection, and cleared', async () => {
    await keyboard.type('g3\ni');
    await expectLoop('00:03.000', '00:20.000');
    await keyboard.type('g5\no');
    await expectLoop('00:03.000', '00:05.000');
    await timeline.click(['Up', 8]);
    await keyboard.press('ControlOrMeta+l');
    await keyboard.press('Escape');
    await expectLoop('00:06.000', '00:10.000');
    await timeline.chooseFromMenu(await timeline.pointOn(timeline.ruler, 2), 'Clear Loop Range');
    await expectLoop('', '');
  });

  await test.step('playback slows, starts from the top and stops', async () => {
    await keyboard.press('[');
    await expect(page.getByLabel('Playback rate')).toHaveText('0.75×');
    await keyboard.press('\\');
    await expect(page.getByLabel('Playback rate')).toHaveText('1.0×');
    await keyboard.press('Shift+Space');
    await expect(timeline.statusBar).toContainText('Playing');
    await expect(timeline.playhead).toHaveText(/^00:0[0-4]/);
    await keyboard.press('.');
    await expect(timeline.statusBar).toContainText('Stopped');
  });

  await test.step('at the deepest zoom a cue can still be dragged', async () => {
    await timeline.click(['Down', 13.3]);
    await keyboard.type('+'.repeat(25));
    const start = await timeline.pointAt(['Down', 13.3]);
    const { width } = await boxOf(timeline.lanes);
    await timeline.drag(start, { ...start, x: start.x - width / 5 });
    await expectCues(page, 'Up/Z@0 Up/A@2 Up/B@6+4 Down/C@13.298');
  });

  await test.step('switches flip, and dialogs and panels open', async () => {
    await keyboard.press('s');
    await keyboard.press('Shift+F');
    await expect(
      page.getByRole('button', { name: /^(Snap \d|Follow)/, pressed: false }),
    ).toHaveCount(2);
    for (const keys of ['i', 'Shift+I', 'Shift+Backspace', 'r']) {
      await keyboard.press(`ControlOrMeta+${keys}`);
      await expect(page.getByRole('dialog')).toBeVisible();
      await keyboard.press('Escape');
      await expect(page.getByRole('dialog')).toHaveCount(0);
    }
    await keyboard.press('ControlOrMeta+3');
    await expect(page.getByRole('tab', { selected: true })).toHaveText('History');
    await keyboard.press('ControlOrMeta+f');
    await expect(page.getByLabel('Search cues')).toBeFocused();
  });
});
