import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { PreciseClock } from '../../../main/playback/PreciseClock';
import { HOUR } from '../../../shared/timeline/time';

const clock = new PreciseClock();

test.each([-1_000, 0, 100, 1_500, 12_000])('a wake %i µs ahead is never early', async (delay) => {
  const time = clock.now() + delay;
  const woken = await new Promise<number>((resolve) =>
    clock.wakeAt(time, () => resolve(clock.now())),
  );
  expect(woken).toBeGreaterThanOrEqual(time);
  expect(Number.isInteger(woken)).toBe(true);
});

test.each([-1_000, 100, 12_000])('a run-up to %i µs ahead waits out the rest', async (delay) => {
  const time = clock.now() + delay;
  await new Promise<void>((resolve) => clock.runUp.wakeBefore(time, resolve));
  clock.runUp.waitUntil(time);
  expect(clock.now()).toBeGreaterThanOrEqual(time);
});

test('the event loop turns between wakes that are already due', async () => {
  let wakes = 0;
  const again = () => ++wakes < 100 && clock.wakeAt(0, again);
  clock.wakeAt(0, again);
  expect(wakes).toBe(0);
  await nextTurn();
  expect(wakes).toBe(1);
});

test.each([0, 5_000])('a cancelled wake %i µs ahead never comes', async (delay) => {
  const callback = vi.fn();
  clock.wakeAt(clock.now() + delay, callback)();
  await sleep(20);
  expect(callback).not.toHaveBeenCalled();
});

test('a wait longer than a timer can hold sets one timer, for as long as it can', async () => {
  const timers = vi.spyOn(globalThis, 'setTimeout');
  clock.wakeAt(clock.now() + 1_000 * HOUR, () => {})();
  expect(timers.mock.calls.map(([, delay]) => delay)).toEqual([2 ** 31 - 1]);
  timers.mockRestore();
});
