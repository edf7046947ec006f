import fs from 'node:fs';
import { expect, test } from 'vitest';
import { KeptProgress } from '../../../main/progress/KeptProgress';
import { ProgressStore } from '../../../main/progress/ProgressStore';
import { Session } from '../../../main/Session';
import { scratchFolder } from '../main/scratchFolder';
import { lesson, part } from './lesson';

const { index, progress } = lesson(part('a', ['x', 'y']));
const NONE = progress.save();
progress.markCue('a', 'y');
const SOME = progress.save();

function start(folder) {
  const [handed, notices] = [[], []];
  const fail = (error) => expect.unreachable(String(error));
  const session = new Session(fail);
  const store = new ProgressStore(folder, fail);
  const playback = { restoreProgress: (saved) => handed.push(saved) };
  const kept = new KeptProgress(session, store, playback, ({ message }) => notices.push(message));
  const open = async (path, project = index.project) => {
    session.open(project, path && { path, format: 'project' });
    await Promise.resolve();
    return handed.at(-1);
  };
  return { session, store, kept, notices, open };
}

test('progress follows Save As, and is there after a restart', async () => {
  const folder = scratchFolder()('progress');
  const { session, store, kept, open } = start(folder);
  kept.keep({ ...(await open()), text: SOME });
  session.markSaved('/one.cuelane', session.document.state);
  await Promise.resolve();
  await store.settled();
  const later = start(folder);
  expect((await later.open('/one.cuelane')).text).toBe(SOME);
  expect((await later.open('/two.cuelane')).text).toBe(NONE);
  await later.store.settled();
});

test('a last word on one project is not taken for the next', async () => {
  const { store, kept, open } = start(scratchFolder()('progress'));
  const { opened } = await open('/one.cuelane');
  await open('/two.cuelane');
  kept.keep({ opened, text: SOME });
  await store.settled();
  expect([store.read('/one.cuelane'), store.read('/two.cuelane')]).toEqual([SOME, undefined]);
});

test('opening says what no longer fits, and leaves a damaged file as it is', async () => {
  const folder = scratchFolder()('progress');
  const { store, notices, open } = start(folder);
  store.write('/one.cuelane', SOME);
  store.write('/two.cuelane', SOME.slice(0, -3));
  await open('/one.cuelane', lesson(part('a', ['x'])).index.project);
  expect((await open('/two.cuelane')).text).toBe(NONE);
  await store.settled();
  expect(notices).toEqual([
    'Some progress no longer fits the project.\nIn “a”, 1 complete cue is gone.',
    'Progress starts afresh. The saved progress is damaged or cut short.',
  ]);
  expect(store.read('/two.cuelane')).toBe(SOME.slice(0, -3));
  expect(fs.readdirSync(folder)).toHaveLength(2);
});

test('a folder that cannot be made is reported once, in plain words', async () => {
  const errors = [];
  const store = new ProgressStore(import.meta.filename, (error) => errors.push(error));
  for (const text of ['one', 'two']) store.write('/a.cuelane', text);
  await store.settled();
  expect(errors.map(({ message }) => message)).toEqual([
    `${import.meta.filename}: cannot be written: a file of that name is in the way.`,
  ]);
});
