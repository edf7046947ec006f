import { expect, test } from './harness';
import { openStage } from './harness/stage';
import { boxOf, TimelinePage } from './harness/TimelinePage';

const HTML = '<img src=x onerror="document.title=1"><b>Bold</b>';
const LONG = 'The tide comes in, and the tide goes out. '.repeat(25).trim();

const cue = (time, duration, ...actions) => ({ time, duration, actions });
const show = (text, more = {}) => ({ type: 'show', text, ...more });
const curve = (name, type, ...keys) => ({
  kind: 'curve',
  name,
  parameter: { type },
  items: keys.map(([time, value]) => ({ time, value, ease: 'cut' })),
});
const question = { type: 'question', prompt: HTML, answer: { text: HTML }, distractors: [{}] };
const items = [
  cue(1, 4, show(`${HTML}\nSecond line`, { fadeIn: 2 })),
  cue(6, 0, show('Dimmed', { image: 'lost', opacityCurve: 'level' })),
  cue(9, 0, show(LONG)),
  cue(12, 0, show('Held\n2\n3\n4\n5', { fadeIn: 0.5 }), {
    type: 'wait',
    signal: 'door',
    button: HTML,
  }),
  cue(12.2, 0, { type: 'wait', signal: 'bell', key: 'b', button: 'Ring' }),
  cue(12.4, 0, question),
];
const tracks = [
  { kind: 'cues', name: 'Shows', items },
  curve('level', 'number', [0, 0.25]),
  curve('sky', 'colour', [0, '#000080'], [6, '#800000']),
];
const PROJECT = JSON.stringify({
  format: 'cuelane-project',
  version: 1,
  assets: [{ id: 'lost', path: 'lost.png' }],
  sequences: [{ name: 'Show', duration: 20, stage: { backgroundCurve: 'sky' }, tracks }],
});

test('the stage shows what belongs at the playhead, in the preview and its window', async ({
  editor,
}) => {
  const page = await editor.launch(editor.file('Show.cuelane', PROJECT));
  const timeline = new TimelinePage(page);
  await expect(timeline.headers).toHaveCount(3);
  const window = await openStage(editor);
  const [preview, stage] = [page, window].map((each) => each.getByRole('group', { name: 'Stage' }));
  const seek = async (seconds) => {
    await page.keyboard.press('g');
    await page.keyboard.type(`${seconds}\n`);
  };
  const inMain = (ask) =>
    editor.app.evaluate(({ BrowserWindow }, ask) => {
      const found = BrowserWindow.getAllWindows().find((each) => each.title.startsWith('Stage'));
      return found?.[ask]();
    }, ask);
  const expectFullScreen = async (is) => {
    await expect(window.locator(':fullscreen')).toHaveCount(Number(is));
    await expect.poll(() => inMain('isFullScreen')).toBe(is);
  };

  await test.step('seeks show fades and curves, and HTML stays text', async () => {
    await seek(7);
    for (const each of [preview, stage]) {
      await expect(each.locator('.layer')).toHaveText('Dimmed');
      await expect(each.locator('.layer')).toHaveCSS('opacity', '0.25');
      await expect(each.locator('.picture')).toHaveCSS('background-color', 'rgb(128, 0, 0)');
      await expect(each.locator('img')).toHaveCount(0);
    }
    await seek(2);
    for (const each of [preview, stage]) {
      await expect(each.locator('.layer')).toHaveCSS('opacity', '0.5');
      expect(await each.locator('.layer').innerText()).toBe(`${HTML}\nSecond line`);
      await expect(each.locator('.picture')).toHaveCSS('background-color', 'rgb(0, 0, 128)');
    }
  });

  await test.step('long text shrinks to fit', async () => {
    await seek(10);
    await expect(stage.getByText(LONG)).toBeInViewport({ ratio: 1 });
  });

  await test.step('a fade completes on a hold, and the preview leaves the focus alone', async () => {
    await seek(11.9);
    await page.keyboard.press('Space');
    await expect(stage.getByRole('button', { name: HTML })).toBeFocused();
    await expect(stage.locator('.layer')).toHaveCSS('opacity', '1');
    const words = await boxOf(stage.getByText('Held'));
    const button = await boxOf(stage.getByRole('button'));
    expect(words.y + words.height).toBeLessThan(button.y);
    await expect(preview.getByRole('button', { name: HTML })).not.toBeFocused();
    await preview.getByRole('button', { name: HTML }).click();
    await expect(stage.getByRole('button', { name: 'Ring' })).toBeVisible();
    await window.keyboard.press('b');
  });

  await test.step('once clicked, the preview answers by keys', async () => {
    await expect(stage.getByRole('heading')).toHaveText(HTML);
    await expect(preview.getByRole('radio')).toBeFocused();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await expect(stage).toContainText('Right. Score: 1 of 1');
    await expect(stage.locator('b, img')).toHaveCount(0);
  });

  await test.step('it goes full screen, and comes back', async () => {
    await window.keyboard.press('F11');
    await expectFullScreen(true);
    await window.keyboard.press('Escape');
    await expectFullScreen(false);
    await window.mouse.dblclick(20, 20);
    await expectFullScreen(true);
    await editor.chooseMenu('View', 'Stage Full Screen');
    await expectFullScreen(false);
    await page.getByRole('button', { name: 'Displays' }).click();
    await page
      .getByRole('menuitemcheckbox', { name: /^Full Screen on/ })
      .first()
      .click();
    await expectFullScreen(true);
    expect(await inMain('isMenuBarVisible')).toBe(false);
  });

  await test.step('main refuses it anything but connecting', async () => {
    const reply = await window.evaluate(() => cuelane.request('newProject', undefined));
    expect(reply).toEqual({ ok: false, message: 'Only the editor may make requests.' });
  });

  await test.step('after a crash it is back, full screen, on the same question', async () => {
    const inStage = (script) =>
      editor.app.evaluate(({ webContents }, script) => {
        const stage = webContents
          .getAllWebContents()
          .find((c) => c.getURL().endsWith('stage.html'));
        if (!script) return stage.forcefullyCrashRenderer();
        return stage.isCrashed() || stage.isLoading() ? '' : stage.executeJavaScript(script);
      }, script);
    await inStage();
    await expect(page.getByText('The stage failed and was reloaded.')).toBeVisible();
    await expect
      .poll(() => inStage('document.fullscreenElement?.innerText ?? ""'))
      .toContain('Score: 1 of 1');
    expect(await inMain('isFullScreen')).toBe(true);
  });

  await test.step('the View menu closes it', async () => {
    await editor.chooseMenu('View', 'Stage Window');
    await expect(page.getByRole('button', { name: 'Open in window' })).toBeVisible();
    expect(await inMain('isVisible')).toBeUndefined();
  });
});
