import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { readProjectFile } from '../../../main/files/readProjectFile';
import { writeWholeFile } from '../../../main/files/writeWholeFile';

const isWindows = process.platform === 'win32';
let folder;
const at = (name) => path.join(folder, name);

beforeEach(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cuelane-'));
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

test('a file that is missing, a folder or too large is refused by name', async () => {
  await expect(readProjectFile(at('a'))).rejects.toThrow(
    `${at('a')}: cannot be read: there is no such file.`,
  );
  await expect(readProjectFile(folder)).rejects.toThrow('it is a folder');
  fs.writeFileSync(at('a'), '');
  fs.truncateSync(at('a'), 600e6);
  await expect(readProjectFile(at('a'))).rejects.toThrow('larger than 500 MB');
});

test.skipIf(isWindows)(
  'writing keeps the mode and goes through links, even dangling ones',
  async () => {
    fs.symlinkSync('real', at('link'));
    await writeWholeFile(at('link'), 'first');
    fs.chmodSync(at('real'), 0o640);
    await writeWholeFile(at('link'), 'Café');
    expect(fs.readFileSync(at('real'), 'utf8')).toBe('Café');
    expect(fs.statSync(at('real')).mode & 0o777).toBe(0o640);
    expect(fs.readlinkSync(at('link'))).toBe('real');
    expect(fs.readdirSync(folder)).toEqual(['link', 'real']);
  },
);

test('writing neither makes a missing folder nor replaces one', async () => {
  await expect(writeWholeFile(at('gone/a'), 'x')).rejects.toThrow('its folder does not exist');
  await expect(writeWholeFile(folder, 'x')).rejects.toThrow('it is a folder');
  expect(fs.readdirSync(folder)).toEqual([]);
});

test.skipIf(process.getuid?.() === 0)('a read-only file is left alone', async () => {
  fs.writeFileSync(at('a'), 'old', { mode: 0o444 });
  await expect(writeWholeFile(at('a'), 'new')).rejects.toThrow('permission is denied');
  expect(fs.readFileSync(at('a'), 'utf8')).toBe('old');
});
