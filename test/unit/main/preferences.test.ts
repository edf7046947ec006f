import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PreferenceStore } from '../../../main/preferences/PreferenceStore';
import { fitToDisplays } from '../../../main/window/fitToDisplays';
import { preferencesSchema } from '../../../shared/ipc/preferences';

const DEFAULTS = preferencesSchema.parse({});
const PLACE = { x: 10, y: 20, width: 1100, height: 700, maximised: false };

function preferenceFile(contents) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cuelane-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const file = path.join(folder, 'preferences.json');
  if (contents !== undefined) fs.writeFileSync(file, contents);
  return file;
}

test.each([undefined, '', '{"workspace":{"snaps":fal', 'null', '[]', '{"workspace":7}'])(
  'a file that holds %j gives the defaults',
  (contents) => {
    expect(new PreferenceStore(preferenceFile(contents)).values).toEqual(DEFAULTS);
  },
);

test('a bad value takes its default, and its neighbours are kept', () => {
  const stored = {
    editorWindow: { ...PLACE, width: -5 },
    stageWindow: PLACE,
    workspace: { panel: 'gone', snaps: false, snapStep: 0, paneSizes: { sidebar: 900 } },
  };
  expect(new PreferenceStore(preferenceFile(JSON.stringify(stored))).values).toEqual({
    ...DEFAULTS,
    stageWindow: PLACE,
    workspace: { ...DEFAULTS.workspace, snaps: false },
  });
});

test('two running editors each write only what they changed', async () => {
  const file = preferenceFile();
  const [one, other] = [new PreferenceStore(file), new PreferenceStore(file)];
  one.set('editorWindow', PLACE);
  await one.flush();
  other.set('stageWindow', PLACE);
  await other.flush();
  expect(new PreferenceStore(file).values).toMatchObject({
    editorWindow: PLACE,
    stageWindow: PLACE,
  });
});

const box = (x, y, width, height) => ({ x, y, width, height });

test.each([
  ['stays where it fits', box(-1200, 50, 1100, 700), box(-1200, 50, 1100, 700)],
  ['comes back from a display that has gone', box(4000, 0, 1100, 700), box(820, 30, 1100, 700)],
  ['goes to the display that holds most of it', box(-900, 0, 1100, 700), box(-1100, 0, 1100, 700)],
  ['shrinks to its display', box(0, 0, 3000, 2000), box(0, 30, 1920, 1050)],
])('a window %s', (_, window, fitted) => {
  expect(fitToDisplays(window, [box(0, 30, 1920, 1050), box(-1280, 0, 1280, 800)])).toEqual(fitted);
});
