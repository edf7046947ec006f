import { expect, test } from 'vitest';
import { clockGrid } from '../../../renderer/timeline/grid';
import { snapEdges } from '../../../renderer/timeline/snapping';
import { TimeIndex } from '../../../shared/timeline/TimeIndex';

const range = { key: 1, time: 230, duration: 540 };
const targets = {
  grid: clockGrid(100),
  reach: 10,
  landmarks: [450],
  tracks: [new TimeIndex([range])],
  ignores: () => false,
};

test('with nothing in reach the first edge goes to the grid', () => {
  expect(snapEdges([130, 395], targets)).toEqual({ by: -30 });
});

test('either end of an item, or a landmark, wins over the grid', () => {
  expect([240, 765, 447].map((edge) => snapEdges([edge], targets).line)).toEqual([230, 770, 450]);
});

test('the edge that is nearest to something is the one caught', () => {
  expect(snapEdges([222, 452], targets)).toEqual({ by: -2, line: 450 });
});

test('a dragged item does not catch itself', () => {
  expect(snapEdges([232], { ...targets, ignores: (item) => item === range })).toEqual({ by: -32 });
});

test('the end of a long range catches, however many items start inside it', () => {
  const inside = Array.from({ length: 100 }, (_, n) => ({
    key: n + 2,
    time: 300 + n,
    duration: 0,
  }));
  expect(snapEdges([775], { ...targets, tracks: [new TimeIndex([range, ...inside])] }).line).toBe(
    770,
  );
});

test('a track that is too dense to aim at leaves the grid to catch', () => {
  const dense = Array.from({ length: 400 }, (_, key) => ({ key, time: key / 2, duration: 0 }));
  expect(snapEdges([130], { ...targets, tracks: [new TimeIndex(dense)] })).toEqual({ by: -30 });
});
