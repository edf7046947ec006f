import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from './harness';

/** Short for 127.0.0.1, but not plainly so: it must be allowed, and yet nothing leaves. */
const HOST = '127.1';

test('an allowed host can be withdrawn while the show plays', async ({ editor, dialogs }) => {
  const desk = createSocket('udp4').bind(0, '127.0.0.1').unref();
  await once(desk, 'listening');
  let received = 0;
  desk.on('message', () => received++);
  const items = [0, 600].map((time) => ({ time, value: time }));
  const targets = [{ type: 'osc', output: 'desk', address: '/level' }];
  const project = {
    format: 'cuelane-project',
    version: 1,
    outputs: [{ id: 'desk', protocol: 'osc', host: HOST, port: desk.address().port }],
    sequences: [{ name: 'Show', tracks: [{ kind: 'curve', name: 'level', targets, items }] }],
  };
  const page = await editor.launch(editor.file('Show.cuelane', JSON.stringify(project)));
  const held = page.getByRole('region', { name: 'Held hosts' });
  const allowed = page.getByRole('region', { name: 'Allowed hosts' });
  const remembered = () => fs.readFileSync(path.join(editor.userData, 'network.json'), 'utf8');
  await page.getByRole('tab', { name: 'Outputs' }).click();
  await editor.chooseMenu('Playback', 'Play or Pause');

  for (const withdraw of [
    () => allowed.getByRole('button', { name: `Withdraw ${HOST}` }).click(),
    () => editor.chooseMenu('Output', 'Withdraw Allowed Hosts'),
  ]) {
    received = 0;
    await held.getByRole('button', { name: 'Allow…' }).click();
    await dialogs.answer('Allow Hosts', 'Allow');
    await expect(allowed).toContainText(HOST);
    await expect.poll(() => received).toBeGreaterThan(3);

    await withdraw();
    await expect(page.getByRole('table', { name: 'Outputs' })).toContainText('Held');
    await expect(allowed).toBeHidden();
    await expect.poll(remembered).not.toContain(HOST);
    received = 0;
    await page.waitForTimeout(300);
    expect(received).toBe(0);
  }
  desk.close();
});
