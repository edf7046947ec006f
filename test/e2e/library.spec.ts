import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { outputFolder, projectRoot } from '../../build/paths.js';
import { expect, test } from './harness';

const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

const server = http.createServer((request, response) => {
  const { pathname } = new URL(request.url, 'http://127.0.0.1');
  const file = pathname.startsWith('/dist/')
    ? path.join(outputFolder, pathname.slice('/dist/'.length))
    : path.join(projectRoot, pathname);
  fs.readFile(file, (error, content) => {
    const type = TYPES[path.extname(file)] ?? 'text/plain';
    response.writeHead(error ? 404 : 200, { 'Content-Type': type }).end(content);
  });
});

test.beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
test.afterAll(() => server.close().closeAllConnections());

test('the example page plays, pauses and seeks an exported file', async ({ editor }, testInfo) => {
  await editor.launch();
  const opened = editor.app.waitForEvent('window');
  await editor.app.evaluate(
    ({ BrowserWindow }, url) =>
      new BrowserWindow({
        width: 820,
        height: 640,
        webPreferences: { partition: 'example' },
      }).loadURL(url),
    `http://127.0.0.1:${server.address().port}/docs/examples/player/index.html`,
  );
  const page = await opened;
  const [caption, time, cues] = ['#caption', '#time', '#cues li'].map((id) => page.locator(id));
  const sunTop = async () => (await page.locator('#sun').boundingBox()).y;
  await expect(time).toHaveText('0.0 s');
  const night = await sunTop();

  await page.getByRole('button', { name: 'Play' }).click();
  await expect(caption).toHaveText('The harbour sleeps');
  await expect(cues).toHaveText(['Waves', 'Gulls'], { timeout: 10_000 });
  await page.getByRole('button', { name: 'Pause' }).click();
  expect(await sunTop()).toBeLessThan(night);
  await page.screenshot({ path: testInfo.outputPath('player.png') });

  await page.getByRole('slider').press('End');
  await page.getByRole('slider').press('PageDown');
  await expect(time).toHaveText('7.2 s');
  await expect(caption).toHaveText('Good morning');

  await page.getByRole('button', { name: 'Play' }).click();
  await expect(cues).toHaveText(['Ferry horn', 'The end']);
  await expect(caption).toBeEmpty();
  await expect(time).toHaveText('8.0 s');
  await expect(page.locator('#sky')).toHaveCSS('--sky-colour', '#3f8fe0');
});
