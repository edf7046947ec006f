import { expect, test } from 'vitest';
import { nameAfterFile } from '../../../shared/formats/nameAfterFile';

test.each([
  ['shows/Act 1.5.csv', 'Act 1.5'],
  ['C:\\Shows\\song.EVENTS.json', 'song'],
  ['coast.geo.json', 'coast'],
  ['v1.0/No. 5 in C', 'No. 5 in C'],
  ['.srt', '.srt'],
])('the sequence in %s is called %s', (path, name) => {
  expect(nameAfterFile(path)).toBe(name);
});
