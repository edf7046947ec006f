import { expect, test } from 'vitest';
import { LoadQueue } from '../../../renderer/assets/LoadQueue';

/** Each letter is a file of 100 bytes. */
function queueOf(letters: string, owners: Record<string, string> = {}) {
  const started = [];
  const batches = [];
  const queue = new LoadQueue({
    load: ({ url }, signal, progress) =>
      new Promise((resolve, reject) => started.push({ url, signal, progress, resolve, reject })),
    onChange() {},
    onBatchEnded: (failed) => batches.push(failed.map(({ url }) => url)),
  });
  const want = (wanted: string) =>
    queue.want(
      [...wanted].map((url) => ({ url, size: 100 })),
      new Map(Object.entries(owners).map(([owner, urls]) => [owner, new Set(urls)])),
    );
  want(letters);
  const load = (url) => started.findLast((one) => one.url === url);
  const finish = async (urls: string) => {
    for (const url of urls) load(url).resolve(url);
    await new Promise(setImmediate);
  };
  const order = () => started.map(({ url }) => url).join('');
  const statuses = () => [...letters].map((url) => queue.stateOf(url)?.status);
  return { queue, want, load, finish, order, statuses, batches };
}

test('files load three at a time, once each, in the order last asked for', async () => {
  const { want, finish, order } = queueOf('abcde');
  expect(order()).toBe('abc');
  want('eabcd');
  await finish('a');
  expect(order()).toBe('abce');
});

test('an owner’s totals end with its last load, and the batch with the last of all', async () => {
  const { queue, load, finish, batches } = queueOf('abc', { one: 'ab', two: 'bc' });
  load('b').progress(0.5);
  await finish('a');
  expect(queue.totals('one')).toEqual({ files: 2, filesDone: 1, bytes: 200, bytesDone: 150 });
  await finish('b');
  expect(queue.totals('one')).toBeUndefined();
  expect(queue.totals()).toEqual({ files: 3, filesDone: 2, bytes: 300, bytesDone: 200 });
  expect(batches).toEqual([]);
  load('c').reject(new Error('Not a sound.'));
  await finish('');
  expect(queue.stateOf('c')).toEqual({ status: 'failed', cause: 'Not a sound.' });
  expect([queue.totals(), batches]).toEqual([undefined, [['c']]]);
});

test('cancelling an owner spares what another waits for, until that one is cancelled too', () => {
  const { queue, load, statuses } = queueOf('abcd', { one: 'ab', two: 'bc' });
  queue.cancel('one');
  expect(statuses()).toEqual(['cancelled', 'loading', 'loading', 'loading']);
  expect(load('a').signal.aborted).toBe(true);
  queue.cancel('two');
  expect(statuses()).toEqual(['cancelled', 'cancelled', 'cancelled', 'loading']);
});

test('a cancelled load stays so, whatever it answers, until it is loaded again', async () => {
  const { queue, want, finish, statuses } = queueOf('ab');
  await finish('a');
  queue.cancel();
  want('ab');
  await finish('b');
  expect(statuses()).toEqual(['ready', 'cancelled']);
  queue.loadAgain();
  expect(queue.totals()).toMatchObject({ files: 1, filesDone: 0 });
  await finish('b');
  expect(statuses()).toEqual(['ready', 'ready']);
});

test('a file that is no longer wanted stops loading', () => {
  const { want, load, statuses } = queueOf('ab');
  want('b');
  expect(load('a').signal.aborted).toBe(true);
  expect(statuses()).toEqual([undefined, 'loading']);
});
