import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HOUR, LATEST_TIME, SECOND, toMicros, toSeconds } from '../../../shared/timeline/time';
import {
  frameAt,
  frameOfTimecode,
  startOfFrame,
  timecodeOfFrame,
} from '../../../shared/timeline/timecode';
import {
  formatClock,
  formatShortClock,
  formatTimecode,
  parseTime,
} from '../../../shared/timeline/timeText';
import { checkLaw } from '../support/laws';

const RATES = [1, 12.5, 23.976, 24, 25, 29.97, '29.97df', 30, 59.94, '59.94df', 119.88, 240];
const rate = fc.oneof(
  fc.constantFrom(...RATES),
  fc.integer({ min: 10, max: 2400 }).map((tenths) => tenths / 10),
);

test.each([
  [1799, '29.97df', '00:00:59;29'],
  [1800, '29.97df', '00:01:00;02'],
  [17_981, '29.97df', '00:09:59;29'],
  [17_982, '29.97df', '00:10:00;00'],
  [107_892, '29.97df', '01:00:00;00'],
  [3600, '59.94df', '00:01:00;04'],
  [215_784, '59.94df', '01:00:00;00'],
  [108_000, 29.97, '01:00:00:00'],
  [86_400, 23.976, '01:00:00:00'],
])('frame %i at %s is %s', (frame, frameRate, timecode) => {
  expect(timecodeOfFrame(frame, frameRate)).toBe(timecode);
  expect(frameOfTimecode(timecode, frameRate)).toBe(frame);
});

test('NTSC rates are the exact fractions', () => {
  expect(startOfFrame(86_400, 23.976)).toBe(3_603_600_000);
  expect(startOfFrame(107_892, '29.97df')).toBe(3_599_996_400);
});

test.each(['00:01:00;00', '00:01:00;01', '00:00:00;30', '00:60:00;05', '00:00:60;00', '1:2:3:4'])(
  '%s names no drop-frame frame',
  (timecode) => expect(frameOfTimecode(timecode, '29.97df')).toBeUndefined(),
);

test('a frame comes back from its timecode, and starts on its first microsecond', () => {
  checkLaw(
    fc.property(fc.nat(20_000_000), rate, (frame, frameRate) => {
      expect(frameOfTimecode(timecodeOfFrame(frame, frameRate), frameRate)).toBe(frame);
      expect(frameAt(startOfFrame(frame, frameRate), frameRate)).toBe(frame);
      expect(frameAt(startOfFrame(frame, frameRate) - 1, frameRate)).toBe(frame - 1);
    }),
    3000,
  );
});

test('rounding at an odd rate does not put the start of a frame late', () => {
  expect(frameAt(startOfFrame(5_149_878, 1.7) - 1, 1.7)).toBe(5_149_877);
});

test.each(RATES)('a start timecode of one hour is exact at %s', (frameRate) => {
  const base = { frameRate, startTimecode: '01:00:00:00' };
  expect(formatTimecode(0, base)).toMatch(/^01:00:00[:;]00$/);
  expect(parseTime('01:00:00:00', base, 5)).toBe(0);
});

test('every time survives the trip through seconds', () => {
  checkLaw(
    fc.property(fc.integer({ min: 0, max: LATEST_TIME }), (time) => {
      expect(toMicros(toSeconds(time))).toBe(time);
    }),
    1000,
  );
});

test.each([
  [0, '00:00.000', '0:00'],
  [10 * SECOND, '00:10.000', '0:10'],
  [62_500_000, '01:02.500', '1:02.5'],
  [59_999_600, '01:00.000', '1:00'],
  [10 * HOUR, '10:00:00.000', '10:00:00'],
])('%i µs reads %s, or %s for short', (time, long, short) => {
  expect([formatClock(time), formatShortClock(time)]).toEqual([long, short]);
});

const typed = (text) => parseTime(text, { frameRate: 24, startTimecode: '00:01:00:00' }, SECOND);

test.each([
  ['62.5', 62.5],
  [' 1:02,5 ', 62.5],
  ['1:00:02', 3602],
  ['.5s', 0.5],
  ['250 MS', 0.25],
  ['+0.5', 1.5],
  ['- 3', -2],
  ['00:01:02:12', 2.5],
  ['+00:00:00:12', 1.5],
])('typing "%s" with the playhead at 1 s gives %d s', (text, seconds) => {
  expect(typed(text)).toBe(seconds * SECOND);
});

test.each(['', '+', 'soon', '1:60', '1:60:00', '1:2ms', '1e3', '00:00:00:24', '1\n2', '--1'])(
  'typing %j gives no time',
  (text) => expect(typed(text)).toBeUndefined(),
);
