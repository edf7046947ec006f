import type { Editor } from '../Editor.svelte';
import { neighbourOf } from '../neighbours';
import { hasTracks, type Behaviours } from './Behaviour';

export const selecting = {
  selectAll: { run: selectAll, enabled: hasTracks },
  selectNone: { run: ({ selection }) => selection.clear() },
  selectPrevious: { run: (editor) => selectNeighbour(editor, -1), repeats: true },
  selectNext: { run: (editor) => selectNeighbour(editor, 1), repeats: true },
  find: {
    run: ({ workspace }) => {
      workspace.panel = 'cueList';
      workspace.wantsFocus = 'search';
    },
  },
} satisfies Behaviours;

function selectAll({ selection, sequence, index }: Editor): void {
  const tracks = sequence.tracks.filter((track) => !track.locked);
  selection.selectItems(tracks.flatMap((track) => index.itemsOn(track).slice().map(keyOf)));
}

/** Steps through the items in order of time, starting from the playhead if none is selected. */
function selectNeighbour(editor: Editor, direction: -1 | 1): void {
  const { selection, sequence, index } = editor;
  const place = selection.items.at(direction > 0 ? -1 : 0) ?? { time: editor.now(), key: 0 };
  const item = neighbourOf(index, sequence.tracks, place, direction);
  if (!item) return;
  selection.selectOnly(item.key);
  editor.revealSelection();
}

function keyOf(item: { key: number }): number {
  return item.key;
}
