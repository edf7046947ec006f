import { expect, test } from './harness';
import { drop } from './harness/drop';
import { openSketch } from './harness/sketches';
import { openStage } from './harness/stage';

test('the keys for Panic, GO and Back work wherever the focus is', async ({ editor }) => {
  const { page } = await openSketch(editor, { Cues: 'A@1 B@2 C@3' });
  await page.evaluate(() => {
    const post = MessagePort.prototype.postMessage;
    window.asked = [];
    MessagePort.prototype.postMessage = function (...args) {
      if (/^(panic|go|back|stop)$/.test(args[0]?.type)) window.asked.push(args[0].type);
      post.apply(this, args);
    };
  });
  const expectAsked = async (...types: string[]) => {
    await expect.poll(() => page.evaluate(() => window.asked)).toEqual(types);
    await page.evaluate(() => (window.asked = []));
  };

  for (const [role, open] of [
    ['dialog', () => drop(page, editor.file('plot.csv', 'Time,Label\n1,Go'))],
    ['dialog', () => page.keyboard.press('ControlOrMeta+Shift+p')],
    ['menu', () => page.getByRole('button', { name: 'Add track' }).click()],
  ] as const) {
    await open();
    const focus = page.getByRole(role).and(page.locator(':focus-within'));
    await expect(focus).toBeVisible();
    await page.keyboard.down('ControlOrMeta');
    for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('g');
    for (const key of ['g', 'ControlOrMeta']) await page.keyboard.up(key);
    for (const key of ['Shift+g', '.']) await page.keyboard.press(`ControlOrMeta+${key}`);
    await expectAsked('go', 'back', 'panic');
    await expect(focus).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByRole(role)).toBeHidden();
  }

  await test.step('Stop works from the welcome view', async () => {
    await editor.chooseMenu('Help', 'Welcome');
    await expect(page.getByRole('main', { name: 'Welcome' })).toBeVisible();
    await page.keyboard.press('.');
    await expectAsked('stop');
  });

  const stage = await editor.app.browserWindow(await openStage(editor));
  // Playwright's keys go straight to the page, and main would not hear them.
  await stage.evaluate(({ webContents }) => {
    const mod = process.platform === 'darwin' ? 'meta' : 'control';
    for (const [keyCode, ...others] of [['g'], ['g', 'isAutoRepeat'], ['g', 'shift'], ['.']]) {
      webContents.sendInputEvent({ type: 'keyDown', keyCode, modifiers: [mod, ...others] });
    }
  });
  await expectAsked('go', 'back', 'panic');
});
