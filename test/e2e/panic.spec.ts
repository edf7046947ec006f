import { expect, test } from './harness';
import { drop } from './harness/drop';
import { openStage } from './harness/stage';

test('the Panic key works over a dialog and in the stage window', async ({ editor }) => {
  const page = await editor.launch();
  await expect(page.getByText('Start with a track')).toBeVisible();
  await page.evaluate(() => {
    const post = MessagePort.prototype.postMessage;
    window.panics = 0;
    MessagePort.prototype.postMessage = function (...args) {
      if (args[0]?.type === 'panic') window.panics++;
      post.apply(this, args);
    };
  });
  const panics = () => page.evaluate(() => window.panics);

  await drop(page, editor.file('plot.csv', 'Time,Label\n1,Go'));
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+.');
  await expect.poll(panics).toBe(1);
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');

  const stage = await editor.app.browserWindow(await openStage(editor));
  // Playwright's keys go straight to the page, and main would not hear them.
  await stage.evaluate(({ webContents }) => {
    const modifiers = [process.platform === 'darwin' ? 'meta' : 'control'];
    webContents.sendInputEvent({ type: 'keyDown', keyCode: '.', modifiers });
  });
  await expect.poll(panics).toBe(2);
});
