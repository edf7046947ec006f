import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TimeIndex } from '../../../shared/timeline/TimeIndex';
import { checkLaw } from '../support/laws';

const isEven = ({ key }) => key % 2 === 0;
const keys = {
  empty: () => [],
  addSpan: (total, { key }) => total.push(key),
  addTotal: (total, other) => total.push(...other),
};

test('totals and subsets equal those worked out afresh, after every change', () => {
  const steps = fc.array(fc.tuple(fc.boolean(), fc.nat(700), fc.nat(700)), { minLength: 20 });
  checkLaw(
    fc.property(fc.nat(700), steps, (length, changes) => {
      const index = new TimeIndex(
        Array.from({ length }, (_, key) => ({ key, time: key, duration: 0 })),
      );
      changes.forEach(([adds, from, to], step) => {
        if (adds) index.add({ key: 1000 + step, time: from, duration: 0 });
        else index.delete({ key: from, time: from, duration: 0 });
        expect(index.total(keys, from, to)).toEqual(index.slice(from, to).map(({ key }) => key));
        expect(index.where(isEven).slice()).toEqual(index.slice().filter(isEven));
      });
    }),
    15,
  );
});
