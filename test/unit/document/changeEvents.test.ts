import { expect, test } from 'vitest';
import { SECOND as S } from '../../../shared/timeline/time';
import { documentOf, NO_SELECTION, projectOf, sketchOf } from '../support/projects';

const [A, B, C] = [2, 3, 4];
const CALLBACKS = {
  beforeTimelineChanged: 'before',
  onEventAdded: 'added',
  onEventInserted: 'inserted',
  beforeEventModified: 'modifying',
  onEventModified: 'modified',
  onEventShifted: 'shifted',
  onEventRemoved: 'removed',
  onDurationChanged: 'duration',
  onTimelineCleared: 'cleared',
  onTimelineChanged: 'changed',
};

function setUp(cues = 'A@1 B@3 C@5') {
  const errors = [];
  const document = documentOf(projectOf([cues]), errors);
  const calls = [];
  const record = (name, values) => calls.push([name, ...values.map((v) => v.label ?? v / S)]);
  const listener = Object.fromEntries(
    Object.entries(CALLBACKS).map(([callback, name]) => [callback, (...v) => record(name, v)]),
  );
  return {
    document,
    errors,
    listen: () => document.addListener(listener),
    run: (command) => document.execute(command, NO_SELECTION),
    heard: () => calls.splice(0).map((call) => call.join(' ')),
  };
}

const rename = { type: 'changeItems', items: [B], changes: { label: 'X' } };
const insert = { type: 'insertItem', track: 1, time: 4 * S, interval: 2 * S, push: 'track' };

test.each([
  [
    { type: 'addItems', items: [{ track: 1, fields: { time: 6 * S, label: 'X' } }] },
    ['added 6 X', 'duration 5 6'],
    ['removed 6 X', 'duration 6 5'],
  ],
  [{ type: 'deleteItems', items: [A] }, ['removed 1 A'], ['added 1 A']],
  [{ type: 'moveItems', items: [A], by: S }, ['shifted 1 2 A'], ['shifted 2 1 A']],
  [rename, ['modifying 3 B', 'modified 3 X'], ['modifying 3 X', 'modified 3 B']],
  [
    { ...insert, fields: { label: 'X' } },
    ['shifted 5 7 C', 'added 4 X', 'inserted 4 2', 'duration 5 7'],
    ['shifted 7 5 C', 'removed 4 X', 'duration 7 5'],
  ],
  [
    { type: 'clearTracks', tracks: [1] },
    ['removed 1 A', 'removed 3 B', 'removed 5 C', 'cleared', 'duration 5 0'],
    ['added 1 A', 'added 3 B', 'added 5 C', 'duration 0 5'],
  ],
])('listeners hear of $type, its undo and its redo, in order', (command, done, undone) => {
  const { document, listen, run, heard } = setUp();
  listen();
  run(command);
  expect(heard()).toEqual(['before', ...done, 'changed']);
  document.undo();
  expect(heard()).toEqual(['before', ...undone, 'changed']);
  document.redo();
  expect(heard()).toEqual(['before', ...done, 'changed']);
});

test('undoing a bulk edit tells only of the cues that it touched', () => {
  const { document, listen, run, heard } = setUp('A@1 '.repeat(100) + 'Z@9');
  run({ type: 'moveItems', items: Array.from({ length: 60 }, (_, n) => A + n), by: S });
  listen();
  document.undo();
  expect(heard()).toEqual(['before', ...Array(60).fill('shifted 2 1 A'), 'changed']);
});

test.each(['beforeTimelineChanged', 'beforeEventModified'])(
  'throwing from %s vetoes a command, an undo and a redo',
  (callback) => {
    const { document, run } = setUp();
    run(rename);
    run({ ...rename, items: [C] });
    document.undo();
    const { snapshot, history } = document;
    const unlock = document.addListener({
      [callback]() {
        throw new Error('The show is locked.');
      },
    });
    expect(() => run({ ...rename, items: [A] })).toThrow('The show is locked.');
    expect(() => document.undo()).toThrow('The show is locked.');
    expect(() => document.redo()).toThrow('The show is locked.');
    expect([document.snapshot, document.history]).toEqual([snapshot, history]);
    unlock();
    document.redo();
    expect(sketchOf(document)).toEqual(['A@1 X@3 X@5']);
  },
);

test('a listener that throws after the change is reported, and every other call is made', () => {
  const { document, errors, listen, run, heard } = setUp();
  const modified = [];
  document.addListener({
    onEventShifted() {
      throw new Error('Broken');
    },
    onEventModified: (_, cue) => modified.push(cue.label),
  });
  listen();
  run({ ...rename, changes: { label: 'X', time: 0 } });
  expect(errors).toEqual([new Error('Broken')]);
  expect(modified).toEqual(['X']);
  expect(heard()).toEqual(['before', 'modifying 3 B', 'shifted 3 0 X', 'modified 0 X', 'changed']);
});

test('a listener cannot edit while it is being notified', () => {
  const { document, errors, run } = setUp();
  document.addListener({ onTimelineChanged: () => document.undo() });
  run(rename);
  expect(errors.map(String)).toEqual([expect.stringContaining('A listener cannot edit')]);
  expect(sketchOf(document)).toEqual(['A@1 X@3 C@5']);
});
