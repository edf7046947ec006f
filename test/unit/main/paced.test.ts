import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { paced } from '../../../main/playback/paced';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Each message is the number of microseconds that it takes to handle. */
function receiver() {
  const clock = { now: 0 };
  const handled = [];
  const handle = (cost) => {
    clock.now += cost;
    handled.push(cost);
  };
  return { clock, handled, receive: paced(handle, () => clock.now) };
}

test.each([
  ['one long message', [1, 5_000], [2, 3]],
  ['a run of short ones', [400, 401, 402], [403, 404]],
])('timers get a turn after %s, and the order is kept', (_, first, rest) => {
  const { handled, receive } = receiver();
  [...first, ...rest].forEach(receive);
  expect(handled).toEqual(first);
  vi.runAllTimers();
  expect(handled).toEqual([...first, ...rest]);
});

test('short messages with lulls between them set no timer', () => {
  const { clock, handled, receive } = receiver();
  for (let count = 0; count < 10; count++) {
    receive(400);
    clock.now += 2_000;
  }
  expect(handled).toHaveLength(10);
  expect(vi.getTimerCount()).toBe(0);
});
