import fs from 'node:fs';
import path from 'node:path';
import { colord } from 'colord';
import { expect, test } from './harness';

const EXAMPLE = 'docs/examples/harbour-lights.cuelane';

test('the theme changes live and is remembered, and canvases follow the scale', async ({
  editor,
}) => {
  const project = path.resolve(EXAMPLE);
  let page = await editor.launch(project);
  const lanes = () => page.getByRole('application', { name: 'Lanes' }).locator('canvas');
  /** Of the page, of a corner of the lanes, and of the window behind them. */
  const grounds = async () => {
    const found = await lanes().evaluate((canvas: HTMLCanvasElement) => [
      getComputedStyle(document.body).backgroundColor,
      `rgb(${canvas.getContext('2d')!.getImageData(2, 2, 1, 1).data.slice(0, 3).join()})`,
    ]);
    const window = await editor.app.browserWindow(page);
    found.push(await window.evaluate((native) => native.getBackgroundColor()));
    return found.map((colour) => colord(colour).toHex());
  };
  const expectGrounds = (colour: string) => expect.poll(grounds).toEqual([colour, colour, colour]);
  const stageLook = () =>
    page.locator('.picture').evaluate((picture) => {
      const style = getComputedStyle(picture);
      return ['color', 'color-scheme', '--go', '--text-on-colour'].map((name) =>
        style.getPropertyValue(name),
      );
    });
  const ticked = () =>
    editor.app.evaluate(({ Menu }) =>
      ['systemTheme', 'lightTheme', 'darkTheme'].filter(
        (id) => Menu.getApplicationMenu()?.getMenuItemById(id)?.checked,
      ),
    );
  /** The canvases' own pixels to one of the page's. */
  const resolutions = () =>
    page
      .locator('canvas')
      .evaluateAll((canvases: HTMLCanvasElement[]) =>
        canvases.map((one) => Number((one.width / one.getBoundingClientRect().width).toFixed(3))),
      );

  await expect.poll(ticked).toEqual(['systemTheme']);
  await editor.chooseMenu('View', 'Theme', 'Light');
  await expectGrounds('#fdfdfe');
  const stageInLight = await stageLook();
  await editor.chooseMenu('View', 'Theme', 'Dark');
  await expectGrounds('#14161a');
  expect(await stageLook()).toEqual(stageInLight);

  const preferences = path.join(editor.userData, 'preferences.json');
  await expect
    .poll(() => fs.existsSync(preferences) && fs.readFileSync(preferences, 'utf8'))
    .toEqual(expect.stringContaining('"dark"'));
  page = await editor.launch(project, '--force-device-scale-factor=2');
  await expectGrounds('#14161a');
  await expect.poll(ticked).toEqual(['darkTheme']);
  await expect.poll(resolutions).toEqual([2, 2, 2]);

  // To the page, this is a move to a screen at 150%.
  const window = await editor.app.browserWindow(page);
  await window.evaluate((native) => native.webContents.setZoomFactor(0.75));
  await expect.poll(resolutions).toEqual([1.5, 1.5, 1.5]);
  await expectGrounds('#14161a');
});
