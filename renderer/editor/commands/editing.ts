import { extentOf } from '../../../shared/timeline/span';
import type { Micros } from '../../../shared/timeline/time';
import { snapGrid } from '../../timeline/grid';
import { clipboardText, pasteCommand } from '../clipboard';
import type { Editor } from '../Editor.svelte';
import { trackType } from '../trackType';
import { hasItemsSelected, hasTracks, hasTracksSelected, type Behaviours } from './Behaviour';

export const editing = {
  undo: {
    run: (editor) => editor.travel(-1),
    enabled: ({ session }) => session.history.done > 0,
    repeats: true,
  },
  redo: {
    run: (editor) => editor.travel(1),
    enabled: ({ session: { history } }) => history.done < history.labels.length,
    repeats: true,
  },
  copy: { run: copy, enabled: hasItemsSelected },
  cut: { run: cut, enabled: hasItemsSelected },
  paste: { run: paste, enabled: hasTracks },
  duplicate: { run: duplicate, enabled: hasTracksSelected },
  // Never a track: pressing the key once too often must not take the whole track with it.
  delete: {
    run: (editor) => editor.execute({ type: 'deleteItems', items: editor.selection.keys }),
    enabled: hasItemsSelected,
  },
  rename: { run: ({ workspace }) => (workspace.wantsFocus = 'name'), enabled: hasFieldToTypeIn },
  showLock: {
    run: (editor) => editor.request('setShowLock', { locked: !editor.session.showLock }),
    checked: ({ session }) => session.showLock,
  },
} satisfies Behaviours;

/** For keys that is their value, unless it is chosen from a list or they differ in type. */
function hasFieldToTypeIn({ selection }: Editor): boolean {
  const types = new Set(selection.tracks.map(trackType));
  return (
    selection.items.length === 0 ||
    (types.size === 1 && !types.has('choice') && !types.has('audio'))
  );
}

async function copy(editor: Editor): Promise<boolean> {
  const text = clipboardText(editor.selection.items, editor.sequence.tracks);
  return (await editor.request('writeClipboard', { text })).ok;
}

async function cut(editor: Editor): Promise<void> {
  const items = editor.selection.keys;
  if (await copy(editor)) await editor.execute({ type: 'deleteItems', items, verb: 'Cut' });
}

async function paste(editor: Editor, time: Micros): Promise<void> {
  const reply = await editor.request('readClipboard', undefined);
  if (!reply.ok) return;
  const { sequence, selection } = editor;
  await editor.execute(pasteCommand(reply.value, time, sequence.tracks, selection.tracks[0]));
  editor.revealSelection();
}

/** Copies follow straight after the originals; where those end on a point, one grid step after. */
async function duplicate(editor: Editor): Promise<void> {
  const { items, keys, tracks } = editor.selection;
  if (items.length === 0) {
    await editor.execute({ type: 'duplicateTrack', track: tracks[0]!.key });
  } else {
    const { from, to } = extentOf(items);
    const gap = items.at(-1)?.time === to ? snapGrid(editor).timeOf(1) : 0;
    await editor.execute({ type: 'duplicateItems', items: keys, by: to - from + gap });
  }
  editor.revealSelection();
}
