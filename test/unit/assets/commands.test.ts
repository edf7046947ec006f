import { expect, test } from 'vitest';
import { projectJson, read } from '../formats/files';
import { documentOf, NO_SELECTION } from '../support/projects';

const GULLS = { id: 'gulls', path: 'gulls.wav' };

function showWithClip(settings = {}) {
  const items = [{ time: 0, duration: 1, asset: 'gulls' }];
  const text = projectJson([{ tracks: [{ kind: 'audio', items, ...settings }] }], {
    assets: [GULLS],
  });
  const document = documentOf(read(text).project);
  const [track] = document.index.project.sequences[0].tracks;
  const counts = () => [document.index.project.assets.length, document.index.itemsOn(track).size];
  const run = (command) => document.execute(command, NO_SELECTION);
  return { document, track: track.key, counts, run };
}

test('a clip of an asset that is not listed is refused', () => {
  const { track, run } = showWithClip();
  const items = [{ track, fields: { time: 0, duration: 1, asset: 'bell' } }];
  expect(() => run({ type: 'addItems', items })).toThrow('There is no asset “bell”');
});

test('deleting an asset takes its clips, and one undo brings both back', () => {
  const { document, counts, run } = showWithClip();
  run({ type: 'deleteAsset', asset: 'gulls' });
  expect(counts()).toEqual([0, 0]);
  document.undo();
  expect(counts()).toEqual([1, 1]);
});

test('an asset with a clip on a locked track cannot be deleted', () => {
  const { run } = showWithClip({ locked: true });
  expect(() => run({ type: 'deleteAsset', asset: 'gulls' })).toThrow('is locked');
});

test('adding a listed asset is no edit, and its id cannot go to another file', () => {
  const { document, run } = showWithClip();
  run({ type: 'addAssets', assets: [GULLS] });
  expect(document.history.labels).toEqual([]);
  expect(() => run({ type: 'addAssets', assets: [{ ...GULLS, path: 'b.wav' }] })).toThrow(
    'already',
  );
});
