import { expect, it } from 'vitest';
import { ListScroll, ROW_HEIGHT } from '../../../renderer/controls/ListScroll.svelte';

function scrollOf(count: number, rowsInView = 5) {
  return Object.assign(new ListScroll(() => count), { height: rowsInView * ROW_HEIGHT });
}

it('scrolls no further than it takes to reveal a row', () => {
  const scroll = scrollOf(100);
  scroll.reveal(4);
  expect(scroll.firstRow).toBe(0);
  scroll.reveal(20);
  expect([scroll.firstRow, scroll.endRow]).toEqual([16, 21]);
  scroll.reveal(10);
  expect(scroll.firstRow).toBe(10);
});

it('reaches the last of a million rows in an element that Chromium can lay out', () => {
  const scroll = scrollOf(1_000_000);
  expect(scroll.scrollHeight).toBeLessThan(2 ** 23);
  scroll.offset = (scroll.scrollHeight - scroll.height) * scroll.scale;
  expect([scroll.endRow, scroll.isAtEnd]).toEqual([1_000_000, true]);
});

it('shows all of a list that is shorter than the view', () => {
  const scroll = scrollOf(3);
  scroll.centre(2);
  expect([scroll.firstRow, scroll.endRow, scroll.scale]).toEqual([0, 3, 1]);
});

it('moves by a row, a page or the whole way, and stops at the ends', () => {
  const keys = ['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown', 'Home', 'End', 'a'];
  const rows = keys.map((key) => scrollOf(100).rowAfterKey(key, 3));
  expect(rows).toEqual([2, 4, 0, 8, 0, 99, undefined]);
  expect(scrollOf(0).rowAfterKey('End', 0)).toBeUndefined();
});

it.each([0.5, 4, 4.5])('with %f rows in view, their keys differ and are few', (rowsInView) => {
  const scroll = scrollOf(1000, rowsInView);
  const used = new Set();
  for (let offset = 0; offset < 2000; offset += 7) {
    scroll.offset = offset;
    const rows = Array.from(
      { length: scroll.endRow - scroll.firstRow },
      (_, at) => scroll.firstRow + at,
    );
    const keys = rows.map((row) => scroll.keyOf(row));
    expect(new Set(keys).size).toBe(rows.length);
    for (const key of keys) used.add(key);
  }
  expect(used.size).toBeLessThan(rowsInView + 2);
});
