import { expect, it } from 'vitest';
import { isLate, latenessText, summariseLateness } from '../../../renderer/monitor/lateness';

const fired = (type, late) => ({ dispatch: { type }, late });

it('sums lateness up by rank, in order of size', () => {
  const log = [100, 9, 2000, 8, 7, 6, 5, 40, 3, 20].map((late) => fired('cue', late));
  expect(summariseLateness(log)).toEqual({ median: 8, ninetieth: 100, worst: 2000 });
  expect(summariseLateness([])).toBeUndefined();
});

it('leaves holds, releases, signals and jumps out of the figures', () => {
  const turns = ['hold', 'release', 'signal', 'jump'].map((type) => fired(type, 9000));
  expect(summariseLateness([...turns, fired('cue', 4)])).toEqual({
    median: 4,
    ninetieth: 4,
    worst: 4,
  });
  expect(summariseLateness(turns)).toBeUndefined();
});

it('writes lateness to the microsecond, and calls a millisecond late', () => {
  expect([1, 12_345].map(latenessText)).toEqual(['0.001 ms', '12.345 ms']);
  expect([999, 1000].map(isLate)).toEqual([false, true]);
});
