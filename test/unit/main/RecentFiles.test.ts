import { expect, test, vi } from 'vitest';
import { RecentFiles } from '../../../main/files/RecentFiles';
import { scratchFolder } from './scratchFolder';

const read = (listFile) => new RecentFiles(listFile, () => {});

test('the ten newest files are kept from run to run, each once, until cleared', async () => {
  const list = scratchFolder()('recent.json');
  const recent = read(list);
  for (const name of 'abcdefghijkc') await recent.add(`/${name}`);
  expect(read(list).files.join('')).toBe('/c/k/j/i/h/g/f/e/d/b');
  await recent.clear();
  expect(read(list).files).toEqual([]);
});

test.each([
  ['', []],
  ['["/a", ', []],
  ['{"length": 1}', []],
  ['["/a", 7, null, "relative", "/a", "/b"]', ['/a', '/b']],
])('the damaged list %j gives what can be made out', (text, files) => {
  expect(read(scratchFolder()('recent.json', text)).files).toEqual(files);
});

test('a list that cannot be written still serves for this run', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const recent = read(`${scratchFolder()('a-file', '')}/recent.json`);
  await recent.add('/a');
  expect(recent.files).toEqual(['/a']);
  log.mockRestore();
});

test('two running editors keep each other’s files', async () => {
  const list = scratchFolder()('recent.json');
  const [one, other] = [read(list), read(list)];
  await one.add('/a');
  await other.add('/b');
  expect(read(list).files).toEqual(['/b', '/a']);
});
