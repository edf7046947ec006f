import fs from 'node:fs';
import { expect, test } from './harness';
import { openSketch } from './harness/sketches';
import { boxOf, TimelinePage } from './harness/TimelinePage';

const TRACK = 'tide.wav';
const RATE = 8000;

/** Eight seconds, silent but for a tone from the second to the sixth. */
function toneWav() {
  const wav = Buffer.alloc(44 + 8 * RATE * 2);
  wav.write('RIFF....WAVEfmt ');
  wav.write('data', 36);
  const words = { 4: wav.length - 8, 16: 16, 20: 0x10001, 24: RATE, 28: RATE * 2, 32: 0x100002 };
  for (const [at, word] of Object.entries(words)) wav.writeUInt32LE(word, Number(at));
  wav.writeUInt32LE(wav.length - 44, 40);
  for (let frame = 2 * RATE; frame < 6 * RATE; frame++) {
    wav.writeInt16LE(Math.round(0.8 * 32767 * Math.sin(frame / 3)), 44 + frame * 2);
  }
  return wav;
}

async function drop(page, file, point) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [file], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, ...point, data });
  }
}

/** The share of the lane's height that the waveform's strong colour takes at that time. */
async function loudnessAt(timeline, seconds) {
  const { x } = await timeline.pointAt([TRACK, seconds]);
  const row = await boxOf(timeline.header(TRACK));
  return timeline.lanes.locator('canvas').evaluate(
    (canvas, { x, y, height }) => {
      const { left, top } = canvas.getBoundingClientRect();
      const area = [x - left, y - top, 1, height].map((n) => Math.round(n * devicePixelRatio));
      const { data } = canvas.getContext('2d').getImageData(...area);
      let strong = 0;
      for (let at = 0; at < data.length; at += 4) {
        const pixel = data.slice(at, at + 3);
        if (Math.max(...pixel) - Math.min(...pixel) > 60) strong++;
      }
      return strong / area[3];
    },
    { ...row, x },
  );
}

test('a sound is dropped, trimmed, faded, split, saved, reopened and exported', async ({
  editor,
  dialogs,
}) => {
  const { page, timeline } = await openSketch(editor, { Cues: '' });
  const { keyboard } = page;
  const [sound, project, exported] = [TRACK, 'Sea.cuelane', 'sea.json'].map((n) => editor.file(n));
  fs.writeFileSync(sound, toneWav());
  const field = (name) => page.getByRole('textbox', { name, exact: true });
  const expectClip = async (time, duration, offset) => {
    await expect(field('Time')).toHaveValue(`00:${time}.000`);
    await expect(field('Duration')).toHaveValue(`00:${duration}.000`);
    await expect(field('Offset')).toHaveValue(`00:${offset}.000`);
  };

  await test.step('a file that is no sound is explained, and adds nothing', async () => {
    await drop(page, editor.file('bad.wav', 'words'), await timeline.pointAt(['Cues', 2]));
    await expect(page.getByRole('alert')).toContainText('“bad.wav” cannot be placed');
    await expect(timeline.headers).toHaveCount(1);
  });

  await test.step('a drop is one step, and the waveform is where the sound is', async () => {
    await drop(page, sound, await timeline.pointAt(['Cues', 2]));
    await expectClip('02', '08', '00');
    await keyboard.press('ControlOrMeta+z');
    await expect(timeline.headers).toHaveCount(1);
    await expect(page.getByText(TRACK)).toHaveCount(0);
    await keyboard.press('ControlOrMeta+Shift+z');
    await expect.poll(() => loudnessAt(timeline, 4.1)).toBeGreaterThan(0.55);
    expect(await loudnessAt(timeline, 3.9)).toBeLessThan(0.1);
    expect(await loudnessAt(timeline, 7.9)).toBeGreaterThan(0.55);
    expect(await loudnessAt(timeline, 8.1)).toBeLessThan(0.1);
  });

  await test.step('trimming keeps the sound in place, and stays within the file', async () => {
    await timeline.drag([TRACK, 2], [TRACK, 3]);
    await expectClip('03', '07', '01');
    // The name now covers a little of it.
    expect(await loudnessAt(timeline, 4.1)).toBeGreaterThan(0.5);
    await timeline.drag([TRACK, 10], [TRACK, 8]);
    await expectClip('03', '05', '01');
    await timeline.drag([TRACK, 8], [TRACK, 15]);
    await expectClip('03', '07', '01');
  });

  await test.step('a fade and a gain make the waveform smaller', async () => {
    const { xOf } = await timeline.view();
    const { y, height } = await boxOf(timeline.header(TRACK));
    const corner = (seconds) => ({ x: Math.round(xOf(seconds)) + 3, y: y + 8 });
    await timeline.drag(corner(3), corner(5), { beforeRelease: () => keyboard.press('Escape') });
    await expect(field('Fade in')).toHaveValue('00:00.000');
    await timeline.drag(corner(3), corner(7));
    await expect(field('Fade in')).toHaveValue(/00:0(3\.9|4\.0)/);
    expect(await loudnessAt(timeline, 4.5)).toBeLessThan(0.35);
    await field('Fade in').fill('2');
    await keyboard.press('Enter');

    const grip = { x: Math.round(xOf(10)) - 40, y: y + height - 17 };
    await timeline.drag(grip, { ...grip, y: grip.y + 30 });
    await expect(field('Gain')).toHaveValue('-6 dB');
    expect(await loudnessAt(timeline, 7)).toBeCloseTo(0.32, 1);
  });

  await test.step('split, and undo', async () => {
    for (const seconds of [6, 7]) {
      await timeline.seek(seconds);
      await keyboard.press('ControlOrMeta+k');
      await expectClip(`0${seconds}`, `0${10 - seconds}`, `0${seconds - 2}`);
    }
    await keyboard.press('ControlOrMeta+z');
    await expectClip('06', '04', '04');
  });

  await test.step('the asset is placed by a drag, by a key and by a double-click', async () => {
    const row = await boxOf(page.getByRole('list', { name: 'Assets' }).getByText(TRACK));
    await timeline.drag({ x: row.x + 5, y: row.y + 5 }, [TRACK, 11]);
    await expectClip('11', '08', '00');
    await keyboard.press('ControlOrMeta+z');
    await keyboard.press('p');
    await expectClip('07', '08', '00');
    await keyboard.press('ControlOrMeta+z');
    await timeline.doubleClick([TRACK, 12]);
    await dialogs.chooseFile('Open Files', sound);
    await expectClip('12', '08', '00');
    await keyboard.press('ControlOrMeta+z');
  });

  await test.step('an image is placed in the same ways, as a cue that shows it', async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="9"/>';
    const picture = page.getByRole('group', { name: 'Stage' }).locator('img');
    await drop(page, editor.file('moon.svg', svg), await timeline.pointAt(['Cues', 4]));
    await expect(field('Label')).toHaveValue('moon.svg');
    await expect(picture).toHaveJSProperty('naturalWidth', 16);
    const row = await boxOf(page.getByRole('list', { name: 'Assets' }).getByText('moon.svg'));
    await timeline.drag({ x: row.x + 5, y: row.y + 5 }, ['Cues', 11]);
    await expect(field('Time')).toHaveValue('00:11.000');
    await keyboard.press('p');
    await expect(field('Time')).toHaveValue('00:07.000');
    await expect(timeline.headers).toHaveCount(2);
    for (let steps = 0; steps < 3; steps++) await keyboard.press('ControlOrMeta+z');
    await expect(page.getByText('moon.svg')).toHaveCount(0);
  });

  await test.step('save, reopen and export', async () => {
    await keyboard.press('ControlOrMeta+Shift+s');
    await dialogs.chooseFile('Save As', project);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sea');
    const reopened = await editor.launch(project);
    await expect.poll(() => loudnessAt(new TimelinePage(reopened), 7)).toBeGreaterThan(0.25);
    await reopened.getByRole('button', { name: 'Export' }).click();
    await dialogs.chooseFile('Export', exported);
    await expect.poll(() => fs.existsSync(exported)).toBe(true);
    const { assets, tracks } = JSON.parse(fs.readFileSync(exported, 'utf8'));
    const clip = { id: expect.any(String), asset: 'tide', gain: -6 };
    expect(assets).toEqual([{ id: 'tide', path: TRACK }]);
    expect(tracks[1].items).toEqual([
      { ...clip, time: 3, duration: 3, offset: 1, fadeIn: 2 },
      { ...clip, time: 6, duration: 4, offset: 4 },
    ]);
  });
});
