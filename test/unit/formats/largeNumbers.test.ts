import { expect, test } from 'vitest';
import { writeProject } from '../../../shared/formats/writeProject';
import { cuesOf, open, read, withCues } from './files';

const withData = (json) => withCues([{ time: 0, data: 'DATA' }]).replace('"DATA"', json);

test.each(['9007199254740993', '-9007199254740993', '123456789012345678901234567890', '1e999'])(
  'the number %s in data is warned of at its place',
  (number) => {
    expect(read(withData(`{"ids": [1, ${number}]}`)).warnings).toEqual([
      'show.json:11:31: tracks[0].items[0].data.ids[1] is too large a number to keep exactly. Put it in quotes to keep it as text.',
    ]);
  },
);

test.each(['9007199254740991', '9007199254740994', '1e+300', '"9007199254740993"'])(
  '%s is kept exactly, without a warning',
  (json) => {
    expect(read(withData(json)).warnings).toEqual([]);
    expect(cuesOf(open(withData(json)))[0].data).toBe(json);
  },
);

test('many make one warning, and the saved project gives none', () => {
  const text = withData('[9007199254740993, 19007199254740993, 29007199254740993]');
  expect(read(text).warnings).toEqual([expect.stringContaining('2 other places')]);
  expect(read(writeProject(open(text))).warnings).toEqual([]);
});

test.each([
  ['an event list', '[{"deltaTime": 0, "event": 3, "label": 9007199254740993}]'],
  [
    'a map',
    '{"type": "Feature", "id": 9007199254740993, "geometry": {"type": "Point", "coordinates": [0, 0]}}',
  ],
])('one that labels a cue of %s is warned of too', (_, text) => {
  expect(read(text).warnings).toEqual([expect.stringContaining('too large a number')]);
});
