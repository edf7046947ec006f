import { expect, test } from 'vitest';
import { History, HISTORY_LIMITS } from '../../../shared/document/History';
import { documentOf, keysOf, NO_SELECTION, projectOf, sketchOf } from '../support/projects';

const nudge = (document) =>
  document.execute({ type: 'moveItems', items: [2], by: 1 }, NO_SELECTION);

test('undo and redo each bring their selection back', () => {
  const document = documentOf(projectOf(['A@1']));
  const before = { ...NO_SELECTION, tracks: [1], items: [2] };
  const after = document.execute({ type: 'duplicateItems', items: [2], by: 1 }, before);
  expect(after).toEqual({ ...before, items: [3] });
  expect([document.undo(), document.undo()]).toEqual([before, undefined]);
  expect([document.redo(), document.redo()]).toEqual([after, undefined]);
});

test.each([
  { type: 'clearTracks', tracks: [1] },
  { type: 'removeTime', sequence: 'main', time: 0, duration: 2_000_000 },
])('cues that $type removes leave the selection', (command) => {
  const document = documentOf(projectOf(['A@1', 'B@3']));
  const selection = document.execute(command, { ...NO_SELECTION, items: keysOf(document, 'AB') });
  expect(selection.items).toEqual(keysOf(document, 'B'));
});

test('the saved state comes back with undo and redo, but not with a new edit', () => {
  const document = documentOf(projectOf(['A@1']));
  const opened = document.state;
  nudge(document);
  const saved = document.state;
  document.undo();
  expect(document.state).toBe(opened);
  document.redo();
  expect(document.state).toBe(saved);
  document.undo();
  nudge(document);
  expect(document.state).not.toBe(saved);
  expect(document.history).toEqual({ labels: ['Move cue'], done: 1 });
});

test('past the limit the oldest step is forgotten, and its state cannot pass for the start', () => {
  const document = documentOf(projectOf(['A@0']));
  nudge(document);
  const afterFirst = document.state;
  for (let step = 0; step < HISTORY_LIMITS.steps; step++) nudge(document);
  while (document.undo());
  expect(sketchOf(document)).toEqual(['A@0.000001']);
  expect(document.state).toBe(afterFirst);
});

test('heavy steps push older ones out, but the newest always stays', () => {
  const history = new History();
  history.record({ label: 'light', weight: 1 });
  history.record({ label: 'heavy', weight: HISTORY_LIMITS.weight + 1 });
  expect(history.summary).toEqual({ labels: ['heavy'], done: 1 });
});

test('opening a project starts an empty history', () => {
  const document = documentOf(projectOf(['A@1']));
  nudge(document);
  document.open(projectOf(['B@1']));
  expect(document.undo()).toBeUndefined();
  expect(sketchOf(document)).toEqual(['B@1']);
});
