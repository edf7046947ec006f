import { expect, test } from 'vitest';
import { clipboardText, pasteCommand } from '../../../renderer/editor/clipboard';
import { SECOND } from '../../../shared/timeline/time';
import { documentOf, keysOf, NO_SELECTION, projectOf, sketchOf } from '../support/projects';

function copied(sketches, letters) {
  const document = documentOf(projectOf(sketches));
  const { tracks } = document.index.project.sequences[0];
  const items = keysOf(document, letters).map((key) => document.index.item(key));
  return { document, tracks, text: clipboardText(items, tracks) };
}

test.each([
  ['on the chosen track', 1, ['A@2', 'B@1+2 A@11', 'B@10+2']],
  ['as near to it as they fit', 2, ['A@2', 'B@1+2 A@11', 'B@10+2']],
  ['on the first if none is chosen', -1, ['A@2 A@11', 'B@1+2 B@10+2', '']],
])('pasted cues keep their spacing, and land %s', (_, row, expected) => {
  const { document, tracks, text } = copied(['A@2', 'B@1+2', ''], 'AB');
  document.execute(pasteCommand(text, 10 * SECOND, tracks, tracks[row]), NO_SELECTION);
  expect(sketchOf(document)).toEqual(expected);
});

test('a paste that needs more tracks says so', () => {
  const { tracks, text } = copied(['A@2', 'B@1'], 'AB');
  expect(() => pasteCommand(text, 0, tracks.slice(1))).toThrow('need tracks');
});

test.each(['', 'words', 'null', '{"items":[]}', '{"format":"cuelane-items","items":[{}]}'])(
  'other text on the clipboard is refused: %j',
  (text) => expect(() => pasteCommand(text, 0, [])).toThrow('nothing from a timeline'),
);

test('a cue that is cut and pasted keeps its id, and a second paste gets a new one', () => {
  const { document, tracks, text } = copied(['A@2'], 'A');
  const ids = () =>
    document.index
      .itemsOn(tracks[0])
      .slice()
      .map(({ id }) => id);
  const [id] = ids();
  document.execute({ type: 'deleteItems', items: keysOf(document, 'A') }, NO_SELECTION);
  for (const time of [0, SECOND]) document.execute(pasteCommand(text, time, tracks), NO_SELECTION);
  expect(ids()[0]).toBe(id);
  expect(new Set(ids()).size).toBe(2);
});

test('pasted cues never share an id, with each other or with a cue added later', () => {
  const { document, tracks } = copied(['A@2'], 'A');
  const later = String(document.index.project.nextKey + 3);
  const items = ['x', 'x', later].map((id) => ({ track: tracks[0].key, fields: { id, time: 0 } }));
  for (const verb of ['Paste', 'Add'])
    document.execute({ type: 'addItems', verb, items }, NO_SELECTION);
  const cues = document.index.itemsOn(tracks[0]).slice();
  expect(new Set(cues.map(({ id }) => id)).size).toBe(7);
});
