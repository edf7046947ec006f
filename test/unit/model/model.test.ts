import { expect, test } from 'vitest';
import { cueSchema } from '../../../shared/model/cue';
import { countOfItems, fieldsOf, placeItem } from '../../../shared/model/item';
import { allItems, findItem, pagesOf } from '../../../shared/model/itemPages';
import { checked, parsed } from '../../../shared/model/problems';
import { sequenceSettingsSchema } from '../../../shared/model/sequence';
import { audibleTracks } from '../../../shared/model/track';
import { nextTrackColour, TRACK_COLOURS } from '../../../shared/model/trackColours';
import { unusedName } from '../../../shared/model/unusedName';

const track = { key: 1, kind: 'cues' };

test('a cue is read into microseconds and written back with its data untouched', () => {
  const json = '{"id":"a","time":1.5,"duration":0.1,"label":"20","data":{"__proto__":[null]}}';
  const cue = placeItem(cueSchema.parse(JSON.parse(json)), 7, track);
  expect(cue).toMatchObject({ time: 1_500_000, duration: 100_000, label: '20' });
  expect(JSON.stringify(cueSchema.encode(fieldsOf(cue)))).toBe(json);
});

test.each([
  [{}, 'The cue’s time is missing.'],
  [{ time: '1' }, 'The cue’s time must be a number, not "1".'],
  [{ time: -1 }, 'The cue’s time must not be negative.'],
  [{ time: 1e9 }, 'The cue’s time must not be more than 10,000 hours.'],
  [{ time: 1, lable: '' }, 'The cue has no field "lable".'],
])('the cue %j is refused with the field and the cause', (cue, message) => {
  expect(() => parsed(cueSchema, cue, 'cue')).toThrow(message);
});

test.each([
  [{ loops: 0 }, 'loops must be at least 1, or -1 for endless'],
  [{ loopRange: { from: 2, to: 2 } }, 'loopRange.to must be later than its start'],
  [{ timeBase: { frameRate: '25df' } }, 'timeBase.frameRate must be a number from 1 to 240'],
  [{ timeBase: { frameRate: 24, startTimecode: '00:00:00:24' } }, 'timeBase.startTimecode must'],
])('the sequence %j is refused with the field and the cause', (sequence, message) => {
  expect(() => parsed(sequenceSettingsSchema, sequence, 'sequence')).toThrow(message);
});

test('pages give items back by key, and in order of key', () => {
  const pages = pagesOf([3000, 256, 255, 1].map((key) => placeItem({ time: 0 }, key, track)));
  expect(allItems(pages).map((item) => item.key)).toEqual([1, 255, 256, 3000]);
  expect([256, 257, 9000].map((key) => findItem(pages, key)?.id)).toEqual([
    '256',
    undefined,
    undefined,
  ]);
});

test('solo silences the other tracks, and mute beats solo', () => {
  const [plain, muted, solo, both] = [{}, { muted: true }, { solo: 1 }, { muted: true, solo: 1 }];
  expect(audibleTracks([plain, muted])).toEqual([plain]);
  expect(audibleTracks([plain, muted, solo, both])).toEqual([solo]);
});

test('new names and colours avoid those in use', () => {
  expect(unusedName('Cues', [])).toBe('Cues');
  expect(unusedName('Cues 2', ['Cues', 'Cues 2'])).toBe('Cues 3');
  expect(nextTrackColour([{ colour: TRACK_COLOURS.Amber }])).toBe(TRACK_COLOURS.Violet);
});

test('items are counted in words', () => {
  expect(countOfItems([track])).toBe('cue');
  expect(countOfItems(Array(1200).fill(track))).toBe('1,200 cues');
});

test('data nested too deeply to be opened again is refused', () => {
  const cue = (depth) => ({
    time: 0,
    duration: 0,
    label: '',
    data: '['.repeat(depth) + ']'.repeat(depth),
  });
  expect(checked(cueSchema, cue(100), 'cue')).toEqual(cue(100));
  expect(() => checked(cueSchema, cue(101), 'cue')).toThrow('nested more than 100 deep');
});
