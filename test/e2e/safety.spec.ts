import { pathToFileURL } from 'node:url';
import { expect, test } from './harness';
import { openStage } from './harness/stage';

const MARKUP = '<img id="injected" src="x"><b>Bold</b>';

test('windows are confined, and users’ text stays text', async ({ editor }) => {
  const items = [
    { time: 0, duration: 5, label: MARKUP, actions: [{ type: 'show', text: MARKUP }] },
  ];
  const tracks = [{ kind: 'cues', name: MARKUP, items }];
  const show = { format: 'cuelane-sequence', version: 1, name: MARKUP, tracks };
  const page = await editor.launch(editor.file('show.json', JSON.stringify(show)));
  await expect(page.getByRole('listitem', { name: MARKUP, exact: true })).toBeVisible();
  await page.keyboard.press('Space');
  const stage = await openStage(editor);
  const secret = editor.file('secret.html', 'Not the project’s');
  const elsewhere = pathToFileURL(secret).href;
  const request = (window, name, input?) =>
    window.evaluate(([name, input]) => cuelane.request(name, input), [name, input]);

  for (const [name, window] of Object.entries({ editor: page, stage })) {
    await test.step(`the ${name} shows markup as text`, async () => {
      await expect(window.getByText(MARKUP).first()).toBeVisible();
      await expect(window.locator('#injected')).toHaveCount(0);
    });

    await test.step(`the ${name} is sandboxed, with only the contract`, async () => {
      const native = await editor.app.browserWindow(window);
      expect(await native.evaluate((one) => one.webContents.getLastWebPreferences())).toMatchObject(
        {
          sandbox: true,
          contextIsolation: true,
          nodeIntegration: false,
        },
      );
      expect(
        await window.evaluate(() => [typeof require, typeof process, ...Object.keys(cuelane)]),
      ).toEqual(['undefined', 'undefined', 'isMac', 'request', 'onEvent', 'pathOf']);
    });

    await test.step(`the ${name} runs no inline script, and reads no other file`, async () => {
      const hasRun = await window.evaluate(() => {
        const script = document.createElement('script');
        script.textContent = 'window.hasRun = true';
        document.head.append(script);
        return 'hasRun' in window;
      });
      expect(hasRun).toBe(false);
      const assets = [`?id=${secret}`, '?id=secret.html', '?id=__proto__', '../secret.html'];
      for (const url of [elsewhere, ...assets.map((end) => `cuelane-asset://project/${end}`)]) {
        const isRead = (url) =>
          fetch(url).then(
            ({ ok }) => ok,
            () => false,
          );
        expect(await window.evaluate(isRead, url), url).toBe(false);
      }
    });
  }

  await test.step('main refuses malformed requests, and the stage’s', async () => {
    const malformed = [['__proto__'], [7], ['travel', { steps: '1' }], ['execute', null]];
    for (const [name, input] of malformed) {
      expect(await request(page, name, input)).toMatchObject({ ok: false });
    }
    for (const name of ['readClipboard', 'resync', 'newProject']) {
      expect((await request(stage, name)).message).toBe('Only the editor may make requests.');
    }
  });

  await test.step('neither window opens another, or goes elsewhere', async () => {
    for (const window of [page, stage]) {
      expect(await window.evaluate((url) => open(url) === null, elsewhere)).toBe(true);
      const native = await editor.app.browserWindow(window);
      const isPrevented = await native.evaluate(
        ({ webContents }, url) =>
          new Promise((resolve) => {
            webContents.once('will-navigate', (event) => resolve(event.defaultPrevented));
            void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
          }),
        elsewhere,
      );
      expect(isPrevented).toBe(true);
    }
  });
});
