import { once } from 'node:events';
import path from 'node:path';
import { projectRoot } from '../../build/paths.js';
import { expect, test } from './harness';
import { openStage } from './harness/stage';

const LESSON = path.join(projectRoot, 'docs/examples/lesson/lighthouses.cuelane');

test('the example lesson is taken on the stage, left halfway, resumed and finished', async ({
  editor,
}) => {
  let stage;
  const button = (name) => stage.getByRole('button', { name });
  const response = (name) => stage.getByRole('radio', { name });
  const launch = async () => {
    const page = await editor.launch(LESSON);
    await page.getByRole('list', { name: 'Sequences' }).getByText('Quiz').waitFor();
    await page.getByLabel('Playback rate').click();
    await page.getByRole('menuitemcheckbox', { name: '4.0×' }).click();
    stage = await openStage(editor);
  };

  await test.step('the first chapter, by pointer', async () => {
    await launch();
    await expect(button('Resume')).toBeHidden();
    await button('Start').click();
    await button(/A light in the dark\s*Not started/).click();
    await stage.getByText('A lighthouse shows where the danger lies.').waitFor();
    expect(
      await stage
        .locator('img')
        .first()
        .evaluate((image) => image.naturalWidth),
    ).toBe(1600);
    await button(/A light in the dark\s*Complete/).waitFor();
    await expect(button('Continue')).toBeHidden();
  });

  await test.step('quitting in the second chapter closes both windows', async () => {
    await expect(button(/Which lighthouse/)).toBeFocused();
    await stage.keyboard.press('2');
    await stage.getByText('By night, it is known').waitFor();
    const exited = once(editor.app.process(), 'exit');
    await editor.app.evaluate(({ app }) => app.quit());
    expect(await exited).toEqual([0, null]);
  });

  await test.step('it resumes there, and returns to a complete menu', async () => {
    await launch();
    await expect(button('Resume')).toBeFocused();
    await stage.keyboard.press('Enter');
    await stage.getByText('The chart lists each rhythm').waitFor();
    await expect(stage.getByText('2 of 2 complete')).toBeVisible();
    await expect(button('Continue')).toBeFocused();
    await stage.keyboard.press('Enter');
    await button('I’m ready').waitFor();
    await stage.keyboard.press('Space');
  });

  await test.step('a practice question may be tried again, but not skipped by GO', async () => {
    await expect(button('Check')).toBeDisabled();
    const native = await editor.app.browserWindow(stage);
    await native.evaluate(({ webContents }) => {
      const modifiers = [process.platform === 'darwin' ? 'meta' : 'control'];
      webContents.sendInputEvent({ type: 'keyDown', keyCode: 'g', modifiers });
    });
    await response('Other ships').click();
    await button('Check').click();
    await expect(stage.getByText('Not quite. The answer is “Rocks and shallows”.')).toBeVisible();
    await expect(response('Rocks and shallows')).toBeDisabled();
    await button('Try again').click();
    await response('Rocks and shallows').click();
    await button('Check').click();
    await expect(stage.getByText('Right.')).toBeVisible();
    await button('Continue').click();
  });

  await test.step('one right by keys and one wrong by picture make the score', async () => {
    await stage.keyboard.press(await response('It gathers').getAttribute('aria-keyshortcuts'));
    await stage.keyboard.press('Enter');
    await expect(button('Continue')).toBeFocused();
    await expect(button('Try again')).toBeHidden();
    await stage.keyboard.press('Enter');
    await response('Seal Rock').locator('img').click();
    await button('Check').click();
    await expect(stage.getByText('The answer is “Gull Point”.')).toBeVisible();
    await button('Continue').click();
    await expect(button('Start')).toBeVisible();
    await expect(stage.getByText('Thank you!')).toBeVisible();
    await expect(stage.getByText('Score: 1 of 2')).toBeVisible();
  });
});
