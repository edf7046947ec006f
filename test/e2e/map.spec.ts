import { expect, test } from './harness';
import { boxOf, secondsIn, TimelinePage } from './harness/TimelinePage';

const island = (name: string, west: number, east: number) => ({
  type: 'Feature',
  properties: { name },
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [west, 0],
        [east, 0],
        [east, 2],
        [west, 2],
        [west, 0],
      ],
    ],
  },
});
const ISLANDS = {
  type: 'FeatureCollection',
  features: [
    island('<b>West</b>', 0, 15),
    island('East', 25, 40),
    {
      type: 'Feature',
      properties: { name: 'Buoy' },
      geometry: { type: 'Point', coordinates: [19, 1] },
    },
  ],
};

test('a map seeks, scrubs, lights, loops and shares its selection', async ({ editor }) => {
  const page = await editor.launch(editor.file('islands.geojson', JSON.stringify(ISLANDS)));
  await expect(page.getByLabel('First items')).toContainText('<b>West</b>', { timeout: 20_000 });
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^(Import|Open)/ })
    .click({ timeout: 20_000 });
  await page.getByRole('tab', { name: 'Map' }).click();
  const map = page.getByRole('group', { name: 'Map' });
  const sounding = map.getByRole('note', { name: 'Sounding' });
  const playhead = async () =>
    secondsIn(await page.getByRole('timer', { name: 'Playhead' }).innerText());
  const { x, y, width, height } = await boxOf(map);
  const at = (longitude: number) =>
    [x + 12 + ((width - 24) * longitude) / 40, y + height / 2] as const;
  const clickWith = async (key: string, longitude: number) => {
    await page.keyboard.down(key);
    await page.mouse.click(...at(longitude));
    await page.keyboard.up(key);
  };
  const paintAt = (longitude: number) =>
    map.locator('canvas').evaluate((canvas: HTMLCanvasElement, [left, top]) => {
      const box = canvas.getBoundingClientRect();
      const scale = canvas.width / box.width;
      const context = canvas.getContext('2d')!;
      return [
        ...context.getImageData((left - box.x) * scale, (top - box.y + 1) * scale, 1, 1).data,
      ];
    }, at(longitude));
  const opacityAt = async (longitude: number) => (await paintAt(longitude))[3];

  await expect.poll(() => opacityAt(7.3)).toBeGreaterThan(0);
  await page.mouse.click(...at(7));
  await expect.poll(playhead).toBeCloseTo(2, 1);
  await expect(sounding).toHaveText('<b>West</b>');
  await expect(page.getByLabel('Velocity', { exact: true })).toHaveValue('65');
  await expect.poll(() => opacityAt(7.3)).toBeGreaterThan(200);

  await page.mouse.down();
  await page.mouse.move(...at(31), { steps: 4 });
  await expect(sounding).toHaveText('East');
  await page.mouse.up();
  await expect.poll(playhead).toBeCloseTo(8, 1);
  await expect.poll(() => opacityAt(7.3)).toBeLessThan(100);

  const unselected = await map.screenshot();
  await new TimelinePage(page).click(['Places', 5]);
  await expect.poll(async () => (await map.screenshot()).equals(unselected)).toBe(false);

  await clickWith('Shift', 13);
  await expect(map.getByRole('img', { name: 'Loop on the map' })).toBeVisible();
  await clickWith('ControlOrMeta', 17);
  const loop = () => boxOf(map.getByRole('img', { name: 'Loop on the map' }));
  await expect
    .poll(async () => Math.abs((await loop()).width - (at(17)[0] - at(13)[0])))
    .toBeLessThan(3);
  await page.mouse.click(...at(16));
  await expect(sounding).toHaveText('');
  await page.keyboard.press('Space');
  await expect.poll(() => sounding.innerText(), { intervals: [50] }).toBe('<b>West</b>');
  await page.keyboard.press('Space');

  const speed = page.getByRole('tabpanel').getByLabel('Speed');
  await speed.fill('2');
  await speed.press('Enter');
  await expect(async () => {
    await page.mouse.click(...at(31));
    expect(await playhead()).toBeCloseTo(16, 0);
  }).toPass();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(speed).toHaveValue('4');

  const pitches = page.getByRole('tabpanel').getByLabel('Pitches');
  await pitches.fill('48-72');
  await pitches.press('Enter');
  await expect(pitches).toHaveValue('C3 to C5');
  await page.mouse.click(...at(36));
  await expect(page.getByLabel('Pitch', { exact: true })).toHaveValue('C4');

  await page.getByRole('button', { name: /^(new|add) sequence/i }).click();
  await expect(page.getByRole('tabpanel')).toContainText('Import a GeoJSON file');
});
