import { EventEmitter } from 'node:events';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { PlaybackProcess } from '../../../main/PlaybackProcess';
import { NO_NETWORK_ACCESS } from '../../../shared/ipc/network';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const SNAPSHOT = { type: 'document', json: 'snapshot' };

function start() {
  const children = [];
  const owner = {
    fork() {
      const sent = [];
      children.push(Object.assign(new EventEmitter(), { sent, postMessage: (m) => sent.push(m) }));
      return children.at(-1);
    },
    kill: vi.fn(),
    snapshot: () => 'snapshot',
    handOverProgress: vi.fn(),
    onRunning: vi.fn(),
    reconnectWindows: vi.fn(),
    notify: vi.fn(),
  };
  return { children, owner, playback: new PlaybackProcess(owner) };
}

test('the process gets a snapshot when it starts and when it asks', () => {
  const { children } = start();
  children[0].emit('message', { type: 'resync' });
  expect(children[0].sent).toEqual([SNAPSHOT, SNAPSHOT]);
});

test('access is sent when it changes, when a project is opened, and to a new process', () => {
  const { children, playback } = start();
  const access = (...allowedHosts) => ({ ...NO_NETWORK_ACCESS, allowedHosts });
  const hostsSentTo = ({ sent }) => sent.flatMap((one) => one.access?.allowedHosts.join() ?? []);
  playback.setAccess(access('a.invalid'), 1);
  playback.setAccess(access('a.invalid'), 1);
  playback.setAccess(access('b.invalid'), 1);
  playback.setAccess(access('b.invalid'), 2);
  children[0].emit('exit');
  expect(children.map(hostsSentTo)).toEqual([
    ['a.invalid', 'b.invalid', 'b.invalid'],
    ['b.invalid'],
  ]);
});

test('a process that dies is replaced, and the user is told', () => {
  const { children, owner, playback } = start();
  children[0].emit('exit');
  playback.feed('edit');
  expect(children[1].sent).toEqual([SNAPSHOT, { type: 'document', json: 'edit' }]);
  expect(owner.reconnectWindows).toHaveBeenCalledOnce();
  expect(owner.notify.mock.lastCall[0].message).toContain('restarted');
  expect(owner.notify.mock.lastCall[0].stays).toBe(true);
});

test('15 s without an answer ends the process, and the next is given twice as long', () => {
  const { children, owner } = start();
  for (let stall = 0; stall < 3; stall++) {
    vi.advanceTimersByTime(15_000);
    expect(children[0].sent.at(-1)).toEqual({ type: 'ping' });
    children[0].emit('message', { type: 'pong' });
  }
  expect(owner.kill).not.toHaveBeenCalled();
  vi.advanceTimersByTime(18_000);
  expect(owner.kill.mock.calls).toEqual([[children[0]]]);

  children[0].emit('exit');
  vi.advanceTimersByTime(30_000);
  expect(owner.kill).toHaveBeenCalledOnce();
  vi.advanceTimersByTime(3_000);
  expect(owner.kill).toHaveBeenLastCalledWith(children[1]);
});

test('occasional deaths are always mended, but a run of them is given up', async () => {
  const { children, owner, playback } = start();
  for (let death = 0; death < 10; death++) {
    children.at(-1).emit('exit');
    vi.advanceTimersByTime(60_000);
  }
  expect(children).toHaveLength(11);
  for (let death = 0; death < 6; death++) children.at(-1).emit('exit');
  expect(children).toHaveLength(16);
  expect(owner.notify.mock.lastCall[0].message).toContain('keeps failing');
  await expect(playback.stop()).resolves.toBeUndefined();
});

test('once playback is given up, the windows are told that it has gone', () => {
  const { children, owner, playback } = start();
  const port = { postMessage: vi.fn() };
  owner.reconnectWindows.mockImplementation(() => playback.connect(port));
  for (let death = 0; death < 6; death++) children.at(-1).emit('exit');
  expect(port.postMessage).toHaveBeenCalledExactlyOnceWith([{ type: 'gone' }]);
});

test.each([
  ['answers', (child) => child.emit('message', { type: 'stopped' })],
  ['dies', (child) => child.emit('exit')],
  ['hangs for a second', () => vi.advanceTimersByTime(1_000)],
])('stopping waits until the process %s', async (_, happen) => {
  const { children, playback } = start();
  const stopped = vi.fn();
  playback.stop().then(stopped);
  await vi.advanceTimersByTimeAsync(0);
  expect(children[0].sent.at(-1)).toEqual({ type: 'stop' });
  expect(stopped).not.toHaveBeenCalled();
  happen(children[0]);
  await vi.advanceTimersByTimeAsync(0);
  expect(stopped).toHaveBeenCalled();
  expect(children).toHaveLength(1);
});
