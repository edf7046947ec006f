import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeStoryboard } from '../../../shared/formats/storyline/writeStoryboard';
import { cues, curve, indexOf, plays, ramp, valuesAt } from '../support/sequenceFiles';
import { open, read, SEEDED } from './files';

const board = (...entries) => JSON.stringify({ v: entries }, null, 2);
const written = (index) => writeStoryboard(index, index.project.sequences[0]);

describe('reading a storyboard', () => {
  test.each([
    ['an ease', ['0 cut to 0', '4 ease to 100'], [1, 2, 3], [12.5, 50, 87.5]],
    ['the last entry’s own time', ['0 cut to 0', '2 linear to 8'], [2, 9], [8, 8]],
    ['a wait for a cut', ['0 cut to 0', '2 linear to 8', '6 cut to 1'], [2, 5, 6], [8, 8, 1]],
    ['a leading ramp', ['2 linear to 4', '4 linear to 8'], [0, 3], [4, 6]],
    ['equal times', ['0 cut to 0', '2 linear to 8', '2 cut to 1'], [1, 2], [4, 1]],
    ['any case and spacing', [' 0  CUT\tTo -.5 ', '1e1 Linear to 1e2'], [0, 10], [-0.5, 100]],
  ])('gives values for %s', (_, entries, times, values) => {
    expect(read(board(...entries))).toMatchObject({ format: 'storyboard', warnings: [] });
    expect(valuesAt(open(board(...entries)), 'v', times)).toEqual(values);
  });

  test.each([
    ['1 linear to 2', 'is earlier than the entry before it', 2],
    ['4 cut to 2px', 'has a suffix on its value', 5],
    ['4 cut to 2 and hold', 'has words after its value', 5],
  ])('warns of "%s"', (entry, warning, atOneSecond) => {
    const text = board('3 cut to 5', entry);
    expect(read(text).warnings).toEqual([
      expect.stringContaining(`show.json:4:5: v[1] ${warning}`),
    ]);
    expect(valuesAt(open(text), 'v', [1])).toEqual([atOneSecond]);
  });

  test.each([
    ['1 linaer to 2', 'Did you mean "linear"?'],
    ['1 cut to high', 'has the value "high", which is not a number'],
    ['1 cut to 1e999', 'is not a number'],
    ['1,5 cut to 2', 'has the time "1,5", which is not a number'],
    ['-1 cut to 2', 'has a time that must not be negative'],
    ['cut to 2', 'must be a time, a verb and a value'],
    [7, 'must be a time, a verb and a value'],
  ])('refuses %j with its key, entry and line', (entry, cause) => {
    expect(() => read(board('0 cut to 0', entry))).toThrow('show.json:4:5: v[1] ');
    expect(() => read(board('0 cut to 0', entry))).toThrow(cause);
  });

  test('takes any key as a name, and an empty list as an empty track', () => {
    const index = open('{"format": ["0 cut to 1"], "__proto__": []}');
    expect(index.project.sequences[0].tracks.map(({ name }) => name)).toEqual([
      'format',
      '__proto__',
    ]);
  });
});

describe('writing a storyboard', () => {
  test('gives back the entries that were read', () => {
    const value = fc.double({ noNaN: true, noDefaultInfinity: true });
    const step = fc.tuple(fc.nat(2000), fc.constantFrom('cut', 'linear', 'ease'), value);
    fc.assert(
      fc.property(fc.array(step, { minLength: 1 }), (steps) => {
        const entries = steps
          .sort(([a], [b]) => a - b)
          .map(([time, verb, to], at) => `${time / 100} ${at ? verb : 'cut'} to ${to}`);
        const { contents: text, warnings } = written(open(board(...entries)));
        expect([JSON.parse(text), warnings]).toEqual([{ v: entries }, []]);
      }),
      SEEDED,
    );
  });

  test.each([
    [
      'a Bézier',
      curve('v', [
        [0.5, 0],
        [1.5, 1, { ease: [0.9, -0.5, 0.1, 1.5] }],
        [2, 0],
      ]),
    ],
    ['a sine', curve('v', [], { wave: { period: 0.7 } })],
    ['a square wave on keys', ramp('v', 0, 1, 1, { wave: { shape: 'square', mode: 'relative' } })],
    [
      'a followed sequence',
      curve('v', [
        [0, 1],
        [1, 0, { follow: { sequence: 'pulse' } }],
      ]),
    ],
    [
      'keys outside the range',
      ramp('v', -1, 2, 2, { parameter: { type: 'number', min: 0, max: 1 } }),
    ],
    [
      'keys past the end',
      curve('v', [
        [0, 0],
        [3, 1, { ease: 'ease' }],
      ]),
    ],
  ])('keeps %s within a thousandth of the range', (_, track) => {
    const sequences = { pulse: { loops: -1, tracks: [ramp('v', 0, 1, 0.3)] } };
    const index = indexOf({ duration: 2, tracks: [track], sequences });
    const { contents: text } = written(index);
    const times = Array.from({ length: 2100 }, (_, ms) => ms / 1000);
    const [before, after] = [index, open(text)].map((one) => valuesAt(one, 'v', times));
    expect(Math.max(...before.map((one, at) => Math.abs(one - after[at])))).toBeLessThan(0.001001);
    expect(JSON.parse(text).v.length).toBeLessThan(200);
  });

  test('says what it cannot carry', () => {
    const tracks = [
      cues(plays('a', 0, 1)),
      curve('wash', [[0, '#ff0000']], { parameter: { type: 'colour' } }),
      ramp('off', 0, 1, 1, { muted: true }),
      ramp('v', 0, 1, 1),
      curve('v', [[0, 3, { useCurrent: true }]]),
    ];
    const index = indexOf({ tracks, loops: 2, endEvents: [{}], sequences: { a: {} } });
    const causes = ['nested', 'colour', 'muted', 'same name', 'current state', 'loop', 'end event'];
    expect(written(index)).toEqual({
      contents: '{\n  "v": [\n    "0 cut to 3"\n  ]\n}\n',
      warnings: causes.map((cause) => expect.stringContaining(cause)),
    });
  });

  test.each([
    [{ tracks: [cues({ time: 1 })] }, 'plays none'],
    [{ duration: 1e6, tracks: [curve('v', [], { wave: {} })] }, 'over 4 hours'],
  ])('is refused where it would be empty or vast', (fields, cause) => {
    expect(() => written(indexOf(fields))).toThrow(cause);
  });
});
