import { describe, expect, test } from 'vitest';
import { cues, curve, indexOf, plays, ramp, valuesAt } from '../support/sequenceFiles';

const close = (values) => values.map((v) => (typeof v === 'number' ? expect.closeTo(v, 6) : v));
const check = (fields, times, values) =>
  expect(valuesAt(indexOf(fields), 'v', times)).toEqual(close(values));
const only = (track, settings = {}) => ({ tracks: [track], ...settings });

describe('keys', () => {
  test('blend in a straight line unless they say otherwise', () => {
    check(only(ramp('v', 0, 1, 2)), [0.5], [0.25]);
  });

  test('hold before the first and after the last', () => {
    check(
      only(
        curve('v', [
          [1, 3],
          [2, 5],
        ]),
        { duration: 9 },
      ),
      [0, 1, 2, 8],
      [3, 3, 5, 5],
    );
  });

  test.each([
    ['ease', [12.5, 50, 87.5, 100]],
    ['cut', [0, 0, 0, 100]],
    [
      [1 / 3, 0, 2 / 3, 1],
      [15.625, 50, 84.375, 100],
    ],
  ])('arrive by %j', (ease, values) => {
    check(
      only(
        curve('v', [
          [0, 0],
          [4, 100, { ease }],
        ]),
      ),
      [1, 2, 3, 4],
      values,
    );
  });

  test('that share a time jump to the later one', () => {
    check(
      only(
        curve('v', [
          [0, 0],
          [2, 10],
          [2, 4],
          [4, 6],
        ]),
      ),
      [1, 2, 3],
      [5, 4, 5],
    );
  });

  test('blend rightly in a range that leaves out 0, and are kept inside it', () => {
    const parameter = { type: 'number', min: 10, max: 20 };
    check(only(ramp('v', 10, 30, 2, { parameter })), [0.5, 2], [15, 20]);
  });

  test.each([
    [{ type: 'angle' }, 350, 10, 180],
    [{ type: 'colour' }, '#ff0000', '#0000ff', '#800080'],
    [{ type: 'choice', options: ['open', 'dots'] }, 'open', 'dots', 'open'],
  ])('of %j go from %s to %s by way of %s', (parameter, from, to, halfway) => {
    check(only(ramp('v', from, to, 2, { parameter })), [0, 1, 2], [from, halfway, to]);
  });

  test('start again with each pass, and hold after the last', () => {
    check(only(ramp('v', 0, 1000, 1), { loops: 2 }), [1, 1.25, 2, 7], [0, 250, 1000, 1000]);
  });

  test('in an endless sequence of no length hold', () => {
    check(only(curve('v', [[0, 7]]), { loops: -1 }), [0, 5], [7, 7]);
  });
});

describe('a key that follows a sequence', () => {
  const sequences = { child: only(ramp('v', 0, 1000, 1)), other: only(ramp('w', 0, 1, 1)) };
  const follow = (sequence, offset = 0) => ({ follow: { sequence, offset } });

  test('runs on from its offset', () => {
    const track = curve('v', [[1, 0, follow('child', 0.2)]]);
    check(only(track, { duration: 3, sequences }), [1.5], [700]);
  });

  test('blends with its neighbour, and does not wrap round before its start', () => {
    const track = curve('v', [
      [0, 100],
      [2, 0, follow('child', 0.5)],
    ]);
    check(only(track, { sequences }), [1, 1.75], [50, 231.25]);
  });

  test('keeps its own value if that has no such parameter', () => {
    check(only(curve('v', [[0, 9, follow('other')]]), { sequences }), [0], [9]);
  });
});

describe('a wave', () => {
  const quarters = [0, 0.25, 0.5, 0.75];

  test.each([
    ['sine', [0.5, 1, 0.5, 0]],
    ['triangle', [0.5, 1, 0.5, 0]],
    ['saw', [0.5, 0.75, 0, 0.25]],
    ['square', [1, 1, 0, 0]],
  ])('that is a %s goes through %j', (shape, values) => {
    check(only(curve('v', [], { wave: { shape } })), quarters, values);
  });

  test('is scaled to the range, clamped, and frozen at the end', () => {
    const parameter = { type: 'number', min: 10, max: 20 };
    const track = curve('v', [], { parameter, wave: { magnitude: 1, phase: 0.25 } });
    check(only(track), [0, 0.25, 0.5, 1.25], [20, 15, 10, 20]);
  });

  test('that is relative is added to the keys', () => {
    const wave = { mode: 'relative', offset: 0, magnitude: 0.25 };
    check(only(ramp('v', 5, 6, 1, { wave })), quarters, [5, 5.5, 5.5, 5.5]);
  });
});

describe('a nested sequence', () => {
  const sequences = { child: only(ramp('v', 0, 1000, 1), { loops: 2 }) };

  test('plays from its offset through its loops, then holds until its cue ends', () => {
    const fields = only(cues(plays('child', 1, 3, 0.2)), { duration: 5, sequences });
    check(fields, [0.5, 1.5, 2, 3.5, 4], [undefined, 700, 200, 1000, undefined]);
  });

  test('overrules earlier tracks, and yields to later ones', () => {
    const [nest, level] = [cues(plays('child', 0, 1)), curve('v', [[0, 7]])];
    check({ tracks: [level, nest], sequences }, [0.5], [500]);
    check({ tracks: [nest, level], sequences }, [0.5], [7]);
  });

  test('overrules one that started earlier on its track, whichever was added first', () => {
    check(only(cues(plays('child', 0.5, 1), plays('child', 0, 1)), { sequences }), [0.75], [250]);
  });

  test('may nest another', () => {
    const middle = only(cues(plays('child', 1, 1)));
    const fields = only(cues(plays('middle', 1, 5)), { sequences: { ...sequences, middle } });
    check(fields, [1.5, 2.25, 4], [undefined, 250, 1000]);
  });
});
