import { expect, it } from 'vitest';
import { isLate, latenessText, summariseLateness } from '../../../renderer/monitor/lateness';

it('sums lateness up by rank, in order of size', () => {
  const log = [100, 9, 2000, 8, 7, 6, 5, 40, 3, 20].map((late) => ({ late }));
  expect(summariseLateness(log)).toEqual({ median: 8, ninetieth: 100, worst: 2000 });
  expect(summariseLateness([])).toBeUndefined();
});

it('writes lateness to the microsecond, and calls a millisecond late', () => {
  expect([1, 12_345].map(latenessText)).toEqual(['0.001 ms', '12.345 ms']);
  expect([999, 1000].map(isLate)).toEqual([false, true]);
});
