import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byTime, endOf } from '../../../shared/timeline/span';
import { TimeIndex } from '../../../shared/timeline/TimeIndex';
import { checkLaw } from '../support/laws';

const time = fc.nat(600);
const burst = fc.record({
  adds: fc.boolean(),
  at: time,
  count: fc.constantFrom(1, 40, 900),
  spread: fc.constantFrom(1, 30, 500),
});

/** An index and a sorted array that have been through the same adds and deletes. */
const pair = fc
  .tuple(fc.constantFrom(0, 1, 25, 700, 14_000), fc.array(burst, { maxLength: 6 }))
  .map(([size, bursts]) => () => {
    let key = 0;
    const spanNear = (at, spread) => ({
      key: ++key,
      time: at + ((key * 7919) % spread),
      duration: key % 3 ? 0 : (key * 31) % (key % 99 ? 9 : 400),
    });
    const sorted = Array.from({ length: size }, () => spanNear(0, 600));
    const index = new TimeIndex(sorted);
    for (const { adds, at, count, spread } of bursts) {
      if (adds) {
        for (let n = 0; n < count; n++) index.add(sorted[sorted.push(spanNear(at, spread)) - 1]);
      } else {
        const gone = sorted.sort(byTime).splice(at % (sorted.length + 1), count);
        for (const span of [...gone, spanNear(at, spread)]) index.delete(span);
      }
    }
    return { index, sorted: sorted.sort(byTime) };
  });

const keys = (spans) => spans.map((span) => span.key).join();

test('after any adds and deletes, every query answers as a sorted array would', () => {
  checkLaw(
    fc.property(pair, time, fc.nat(80), (build, from, length) => {
      const { index, sorted } = build();
      const to = from + length;
      const where = (holds) => keys(sorted.filter(holds));
      const rank = sorted.filter((span) => span.time < from).length;
      const covering = sorted.filter((span) => span.time <= from && endOf(span) > from);

      expect(keys([...index])).toBe(keys(sorted));
      expect(index.size).toBe(sorted.length);
      expect(index.end).toBe(Math.max(0, ...sorted.map(endOf)));
      expect(index.rank(from)).toBe(rank);
      expect(index.atRank(from)).toBe(sorted[from]);
      expect(index.firstFrom(from)).toBe(sorted[rank]);
      expect(index.lastBefore(from)).toBe(sorted[rank - 1]);
      expect(keys(index.slice(from, to))).toBe(keys(sorted.slice(from, to)));
      expect(keys(index.startingAt(from))).toBe(where((span) => span.time === from));
      expect(keys(index.startingIn(from, to))).toBe(where((s) => s.time >= from && s.time < to));
      expect(keys(index.touching(from, to))).toBe(where((s) => s.time <= to && endOf(s) >= from));
      expect(keys(index.covering(from))).toBe(keys(covering));
      expect(keys(index.covering(from, 3))).toBe(keys(covering.slice(-3)));
    }),
    60,
  );
});

test('clusters divide the spans of a stretch into few, narrow runs', () => {
  checkLaw(
    fc.property(pair, time, time, fc.integer({ min: 1, max: 50 }), (build, from, length, width) => {
      const { index, sorted } = build();
      const rest = sorted.filter((span) => span.time >= from && span.time < from + length);
      const clusters = index.clusters(from, from + length, width);
      for (const cluster of clusters) {
        const run = rest.splice(0, cluster.size);
        const end = Math.max(...run.map(endOf));
        expect(cluster).toEqual({ first: run[0], last: run.at(-1), size: run.length, end });
        expect(cluster.last.time - cluster.first.time).toBeLessThan(2 * width);
      }
      expect(rest).toEqual([]);
      expect(clusters.length).toBeLessThanOrEqual(Math.ceil(length / width));
    }),
    40,
  );
});

test('clusters are worked out again after any change, and only then', () => {
  const [first, second] = [0, 1].map((key) => ({ key, time: key, duration: 0 }));
  const index = new TimeIndex([first]);
  const ask = () => index.clusters(0, 100, 10);
  expect(ask()).toBe(ask());
  index.add(second);
  expect(ask()).toMatchObject([{ size: 2 }]);
  index.delete(first);
  expect(ask()).toMatchObject([{ first: second, size: 1 }]);
  index.reset([]);
  expect(ask()).toEqual([]);
});
