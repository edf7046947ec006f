import type { Item, Note } from '../../../shared/model/item';
import { audition } from '../../editor/audition';
import { notesAmong, shiftedVelocity, shiftVelocities } from '../../editor/noteEdits';
import type { Scene } from '../Scene.svelte';
import type { Gesture, Pointer } from './drag';

/** Makes the selected notes louder or softer, by one for each pixel up or down. */
export function dragVelocity(scene: Scene, start: Pointer, grabbed: Note): Gesture {
  const { editor } = scene;
  const { selection } = editor;
  if (!selection.has(grabbed.key)) selection.selectOnly(grabbed.key);
  const notes = notesAmong(selection.items);
  let by = 0;
  const change = (item: Item): Item =>
    item.kind === 'notes' ? { ...item, velocity: shiftedVelocity(item, by) } : item;

  return {
    edits: selection.tracks.filter(({ kind }) => kind === 'notes'),
    cursor: 'ns-resize',
    move({ y }) {
      by = Math.round(start.y - y);
      scene.show({ selection: { change, shifts: [0, 0] } });
      editor.workspace.hint = `Velocity ${shiftedVelocity(grabbed, by)}`;
    },
    commit() {
      audition(editor, [change(grabbed)]);
      return editor.execute(shiftVelocities(notes, by));
    },
  };
}
