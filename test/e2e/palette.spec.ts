import { expect, test } from './harness';
import { expectCues, openSketch } from './harness/sketches';

test('commands are found by name, by their keys and by pointing', async ({ editor }) => {
  const { page, timeline } = await openSketch(editor, { One: 'Alpha@2 Beta@6' });
  const { keyboard } = page;
  const palette = page.getByRole('dialog', { name: 'Command Palette' });
  const active = palette.getByRole('option', { selected: true });
  const tooltip = page.getByRole('tooltip');
  const mute = timeline.header('One').getByRole('button', { name: 'Mute' });
  const find = async (query: string) => {
    await keyboard.press('ControlOrMeta+Shift+P');
    await keyboard.type(query);
  };
  const run = async (query: string) => {
    await find(query);
    await keyboard.press('Enter');
  };

  await test.step('a disabled command is shown as such, and does nothing', async () => {
    await run('delete');
    await expect(active).toHaveAttribute('aria-disabled', 'true');
    await active.click({ force: true });
    await expect(palette.getByRole('combobox')).toBeFocused();
    await keyboard.press('Escape');
    await expect(palette).toBeHidden();
  });

  await test.step('a command acts on the selection, and is then offered first, ticked', async () => {
    await keyboard.press('ControlOrMeta+ArrowRight');
    await run('track mute');
    await expect(mute).toHaveAttribute('aria-pressed', 'true');
    await page.getByRole('button', { name: 'Command palette' }).click();
    await expect(active).toHaveText(/Track\s+Mute/);
    await expect(active).toHaveAttribute('aria-checked', 'true');
    await active.click();
    await expect(mute).toHaveAttribute('aria-pressed', 'false');
  });

  await test.step('a command can focus a field, and Cut then takes that field’s text', async () => {
    await keyboard.press('ControlOrMeta+ArrowLeft');
    await run('rename');
    await keyboard.type('Who? Me');
    for (let letters = 0; letters < 3; letters++) await keyboard.press('Shift+ArrowLeft');
    await run('cut');
    await expect(page.getByRole('textbox', { name: 'Label' })).toHaveValue('Who?');
    await keyboard.press('Enter');
    await expectCues(page, 'One/Who?@2 One/Beta@6');
  });

  await test.step('an action is found by name, and is added to the selected cue', async () => {
    await run('quiz');
    await expect(page.getByRole('group', { name: 'Question', exact: true })).toBeVisible();
  });

  await test.step('a command can open a dialog', async () => {
    await run('insert time');
    await expect(page.getByRole('dialog').getByRole('textbox').first()).toBeFocused();
    await keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  });

  await test.step('sequences and export formats are there by name', async () => {
    await run('new scene');
    await expect(page.getByRole('textbox', { name: /name/i }).first()).toBeFocused();
    await keyboard.press('Escape');
    await expect(timeline.headers.filter({ hasText: 'One' })).toHaveCount(0);
    await run('sketch');
    await expectCues(page, 'One/Who?@2 One/Beta@6');
    await find('srt');
    await expect(active).toHaveText(/Export As\s+SRT subtitles/);
  });

  await test.step('Panic works over the palette, and leaves it as it is', async () => {
    await page.evaluate(() => {
      const post = MessagePort.prototype.postMessage;
      MessagePort.prototype.postMessage = function (...args) {
        window.hasPanicked ||= args[0]?.type === 'panic';
        post.apply(this, args);
      };
    });
    await keyboard.press('ControlOrMeta+.');
    await page.waitForFunction(() => window.hasPanicked);
    await expect(palette.getByRole('combobox')).toBeFocused();
    await keyboard.press('Escape');
  });

  await test.step('the sheet opens on ? and is searched', async () => {
    await keyboard.press('?');
    const sheet = page.getByRole('dialog', { name: 'Keyboard Shortcuts' });
    await keyboard.type('zoom');
    await expect(sheet.getByRole('term')).toHaveText([
      'Zoom',
      'Zoom In',
      'Zoom Out',
      'Zoom to Fit',
      'Zoom the map',
    ]);
    await keyboard.press('Escape');
    await expect(sheet).toBeHidden();
  });

  await test.step('a tooltip shows on hover and on keyboard focus, until it is dismissed', async () => {
    await mute.hover();
    await expect(tooltip).toContainText('Mute');
    await expect(tooltip.locator('kbd')).toHaveText([/Shift|⇧/, 'M']);
    await page.mouse.down();
    await expect(tooltip).toBeHidden();
    await page.mouse.up();
    await keyboard.press('Tab');
    await expect(tooltip).toContainText('Solo');
    await expect(page.locator(':focus')).toHaveAccessibleDescription(/Solo/);
    await keyboard.press('Escape');
    await expect(tooltip).toBeHidden();
  });

  await test.step('About names the versions and the licence', async () => {
    await editor.chooseMenu('Help', 'About Cuelane');
    const electron = await editor.app.evaluate(() => process.versions.electron);
    await expect(page.getByRole('definition')).toHaveText([/^\d+\.\d+\.\d+/, electron, 'MIT']);
  });
});
