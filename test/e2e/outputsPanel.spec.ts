import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';
import fs from 'node:fs';
import type { Locator } from '@playwright/test';
import { expect, test } from './harness';
import { openSketch } from './harness/sketches';
import { TimelinePage } from './harness/TimelinePage';

/** `/cue/1` with the int 20 and the string "go", as OSC 1.0 lays it out. */
const PACKET = '/cue/1\0\0,is\0\0\0\0\x14go\0\0';

async function listen(): Promise<Socket> {
  const socket = createSocket('udp4').bind(0, '127.0.0.1').unref();
  await once(socket, 'listening');
  return socket;
}

async function type(field: Locator, text: string): Promise<void> {
  await field.click();
  await field.page().keyboard.press('ControlOrMeta+a');
  await field.page().keyboard.type(`${text}\n`);
}

test('an OSC action is made, tested, played, silenced and kept', async ({ editor, dialogs }) => {
  const desk = await listen();
  const { port } = desk.address();
  const received: string[] = [];
  desk.on('message', (packet) => received.push(packet.toString('latin1')));

  const { page, timeline } = await openSketch(editor, { Cues: 'Go@0.2' }, 0.5);
  const { keyboard } = page;
  const button = (name: string): Locator => page.getByRole('button', { name, exact: true });
  const field = (name: string): Locator => page.getByRole('textbox', { name, exact: true });
  const row = page.getByRole('list', { name: 'Outputs' }).getByRole('button');
  const project = editor.file('Show.cuelane');
  const exported = editor.file('show.json');
  const playThrough = async (): Promise<void> => {
    await keyboard.press('Shift+Space');
    await expect(timeline.statusBar).toContainText('Ended');
    await keyboard.press('.');
    await expect(timeline.statusBar).toContainText('Stopped');
  };

  await test.step('add an output and an action', async () => {
    await button('Add Output').click();
    await page.getByRole('menuitem', { name: 'Add OSC Output' }).click();
    await expect(field('Name')).toBeFocused();
    await keyboard.type('Desk\n');
    await expect(field('Host')).toHaveValue('127.0.0.1');
    await type(field('Port'), String(port));
    await expect(row).toHaveAttribute('title', 'Ready');

    await timeline.click(['Cues', 0.2]);
    await button('Add action').click();
    await page.getByRole('menuitem', { name: 'Send OSC' }).click();
    await type(field('Address'), '/cue/1');
    await button('Add argument').click();
    await type(field('Argument 1'), '20');
    await button('Add argument').click();
    await field('Argument 2').press('Shift+Tab');
    await keyboard.press('ArrowDown');
    await expect(page.getByRole('grid', { name: 'Cues' })).toContainText('/cue/1 20 1.0');
    await keyboard.press('ArrowDown');
    await expect(page.getByRole('grid', { name: 'Cues' })).toContainText('/cue/1 20 "1"');
  });

  await test.step('Test sends what has just been typed, and so does playing', async () => {
    await field('Argument 2').fill('go');
    await button('Test').click();
    await expect.poll(() => received).toEqual([PACKET]);
    await expect(page.getByText('Sent /cue/1 20 "go" to “Desk”.')).toBeVisible();
    await playThrough();
    await expect.poll(() => received).toEqual([PACKET, PACKET]);
    await page.getByRole('tab', { name: 'Monitor' }).click();
    await button('Traffic').click();
    const line = /Out\s*Desk\s*\/cue\/1/;
    await expect(page.getByRole('grid', { name: 'Traffic' }).getByRole('row')).toHaveText([
      line,
      line,
    ]);
  });

  await test.step('nothing goes out while outputs are off, under Show lock too', async () => {
    await button('Show lock').click();
    await button('Outputs live').click();
    await playThrough();
    await button('Test').click();
    await expect(page.getByRole('alert')).toContainText('outputs are off');
    await editor.chooseMenu('Playback', 'Outputs Live');
    await expect(button('Outputs live')).toBeVisible();
    await button('Test').click();
    await page.getByRole('tab', { name: 'Outputs' }).click();
    await expect(page.getByRole('table').getByRole('cell').last()).toHaveText('3');
    await expect.poll(() => received).toHaveLength(3);
    await button('Show lock').click();
  });

  await test.step('deleting warns, and undo restores', async () => {
    await row.click();
    await keyboard.press('Delete');
    await expect(page.getByRole('dialog')).toContainText('Sketch › Cues');
    await button('Delete').click();
    await expect(row).toBeHidden();
    await keyboard.press('ControlOrMeta+z');
    await expect(row).toContainText('Desk');
  });

  await test.step('the focus stays in the list when an unused output is deleted', async () => {
    await button('Add Output').click();
    await page.getByRole('menuitem', { name: 'Add OSC Output' }).click();
    await expect(field('Name')).toBeFocused();
    await keyboard.type('Spare\n');
    const spare = row.filter({ hasText: 'Spare' });
    await row.first().click();
    await keyboard.press('End');
    await expect(spare).toBeFocused();
    await keyboard.press('Delete');
    await expect(spare).toBeHidden();
    await expect(row).toBeFocused();
    await expect(row).toHaveAttribute('aria-current', 'true');
  });

  await test.step('save, reopen and export', async () => {
    await keyboard.press('ControlOrMeta+Shift+s');
    await dialogs.chooseFile('Save As', project);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Show');
    await keyboard.press('ControlOrMeta+n');
    await expect(row).toBeHidden();
    await keyboard.press('ControlOrMeta+o');
    await dialogs.chooseFile('Open', project);
    await expect(row).toContainText('Desk');
    await button('Export').click();
    await dialogs.chooseFile('Export', exported);
    await expect.poll(() => fs.existsSync(exported)).toBe(true);
    const { outputs, tracks } = JSON.parse(fs.readFileSync(exported, 'utf8'));
    expect(outputs).toMatchObject([{ id: 'osc', name: 'Desk', port }]);
    expect(tracks[0].items[0].actions).toMatchObject([
      { output: 'osc', address: '/cue/1', args: [{ value: 20 }, { type: 'string', value: 'go' }] },
    ]);
  });
  desk.close();
});

test('a paused show is kept, and remote control can choose another', async ({ editor }) => {
  const sequences = ['Show', 'Other'].map((name) => ({
    name,
    duration: 600,
    tracks: [{ kind: 'cues', name: 'Cues' }],
  }));
  const project = JSON.stringify({ format: 'cuelane-project', version: 1, sequences });
  const page = await editor.launch(editor.file('Two.cuelane', project));
  const timeline = new TimelinePage(page);
  const rows = page.getByRole('list', { name: 'Sequences' }).getByRole('button');

  await rows.last().click();
  await timeline.seek(120);
  await expect(timeline.statusBar).toContainText('Paused');
  await rows.first().click();
  await expect(timeline.statusBar).toContainText('Stopped');

  await timeline.seek(120);
  for (const status of ['Playing', 'Paused']) {
    await page.keyboard.press('Space');
    await expect(timeline.statusBar).toContainText(status);
  }
  const place = await timeline.playhead.innerText();
  await rows.last().click();
  await expect(rows.first().getByLabel('Paused')).toBeVisible();
  await rows.first().click();
  await expect(timeline.playhead).toHaveText(place);

  await test.step('the window follows the sequence that remote control chooses', async () => {
    const probe = await listen();
    const { port } = probe.address();
    probe.close();
    await page.keyboard.press('ControlOrMeta+4');
    await type(page.getByLabel('UDP port'), String(port));
    await page.getByRole('checkbox', { name: 'Remote control' }).click();
    const remote = page.getByRole('region', { name: 'Remote control' });
    await expect(remote).toContainText('Listening');
    const desk = await listen();
    desk.send('/cuelane/sequence\0\0\0,s\0\0Other\0\0\0', port, '127.0.0.1');
    await expect(remote).toContainText('1 received');
    await expect(rows.last()).toHaveAttribute('aria-current', 'true');
    await expect(timeline.statusBar).toContainText('Stopped');
    desk.close();
  });
});
