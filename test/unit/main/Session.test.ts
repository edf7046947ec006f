import { expect, test, vi } from 'vitest';
import { Session } from '../../../main/Session';
import { windowTitle } from '../../../main/window/windowTitle';
import { emptyProject } from '../../../shared/model/project';
import { addTrack, rethrow } from './edits';

test('the title is marked while edited, and undoing back to the saved state clears it', () => {
  const session = new Session(rethrow);
  expect(windowTitle(session.state)).toBe('Untitled — Cuelane');
  addTrack(session.document);
  session.markSaved('/shows/Act 1.5.cuelane', session.document.state);
  addTrack(session.document);
  expect(windowTitle(session.state)).toBe('Act 1.5 • — Cuelane');
  session.travel(-1);
  expect(windowTitle(session.state)).toBe('Act 1.5 — Cuelane');
  session.travel(-1);
  expect(session.state.edited).toBe(true);
});

test('travelling takes as many steps as there are, and is announced once', async () => {
  const session = new Session(rethrow);
  const tracks = [1, 2, 3].map(() => addTrack(session.document));
  await Promise.resolve();
  const listener = vi.fn();
  session.onChange(listener);
  session.travel(-Number.MAX_SAFE_INTEGER);
  expect(session.travel(-1)).toBeUndefined();
  expect(session.travel(2)?.tracks).toEqual([tracks[1]]);
  await Promise.resolve();
  expect(listener.mock.calls.map(([state]) => state.history.done)).toEqual([2]);
});

test('show lock vetoes edits, undo and opening, and says how to turn it off', () => {
  const session = new Session(rethrow);
  addTrack(session.document);
  const { project } = session.document.index;
  session.setShowLock(true);
  expect(() => addTrack(session.document)).toThrow('Edit › Show Lock');
  expect(() => session.travel(-1)).toThrow('Edit › Show Lock');
  expect(() => session.open(emptyProject())).toThrow('Edit › Show Lock');
  expect(session.document.index.project).toBe(project);
  session.setShowLock(false);
  session.travel(-1);
  expect(session.state.history.done).toBe(0);
});

test('opening, saving and locking are each announced', async () => {
  const session = new Session(rethrow);
  const heard = [];
  session.onChange((state) => heard.push([state.name, state.edited, state.showLock]));
  await session.open(emptyProject(), { path: '/a.json', format: 'sequence' });
  await session.markSaved('/b.cuelane', session.document.state);
  await session.setShowLock(true);
  expect(heard).toEqual([
    ['a', false, false],
    ['b', false, false],
    ['b', false, true],
  ]);
});
