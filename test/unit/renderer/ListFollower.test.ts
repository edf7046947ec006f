import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ListFollower } from '../../../renderer/cueList/ListFollower';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Asks a list that is 300 pixels high for each offset in turn, ten times a second. */
function following(offsets) {
  const scroll = { offset: 0, height: 300 };
  const follower = new ListFollower(scroll);
  const visited = [];
  for (const offset of offsets) {
    vi.advanceTimersByTime(100);
    follower.follow(() => visited.push((scroll.offset = offset)));
  }
  return { follower, visited };
}

test('moves of up to a page are made at once', () => {
  expect(following([100, 400, 200]).visited).toEqual([100, 400, 200]);
});

test('a run of leaps is thinned, and ends at the last', () => {
  const { visited } = following([1, 2, 3, 4, 5, 6, 7].map((page) => page * 1_000));
  vi.runAllTimers();
  expect(visited).toEqual([1_000, 5_000, 7_000]);
});

test('a move that waits is dropped when the show stops', () => {
  const { follower, visited } = following([1_000, 2_000]);
  follower.stop();
  vi.runAllTimers();
  expect(visited).toEqual([1_000]);
});

test('a held list stays put, and catches up a moment after its release', () => {
  const { follower, visited } = following([1_000, 2_000]);
  const release = follower.hold();
  vi.runAllTimers();
  follower.follow(() => visited.push('earlier'));
  follower.insist(() => visited.push('latest'));
  release();
  vi.advanceTimersByTime(300);
  expect(visited).toEqual([1_000]);
  vi.runAllTimers();
  expect(visited).toEqual([1_000, 'latest']);
});
