import { placeItem } from '../../../shared/model/item';
import type { Micros } from '../../../shared/timeline/time';
import { audition } from '../../editor/audition';
import { lengthOfSteps } from '../../editor/noteEdits';
import { snapGrid, stepAlong } from '../grid';
import { kindOf, laneOf } from '../lanes';
import type { Row } from '../rows';
import type { Scene } from '../Scene.svelte';
import { lockAgainst, type Gesture, type Pointer } from './drag';

/**
 * The second press of a double-click on a note track. The note is as long as the last that was
 * drawn out or resized, or else a step of the grid; dragging on sets its length.
 */
export function drawNote(scene: Scene, start: Pointer, row: Row): Gesture {
  const { editor } = scene;
  const { workspace } = editor;
  const lane = laneOf(scene, row);
  const anchor = startUnder(scene, start);
  const usual = workspace.noteLength ?? lengthOfSteps(snapGrid(editor), anchor, 1);
  let fields = kindOf(row).newFields!(lane, anchor, usual, start.y);
  let length = usual;
  const add = (): Promise<boolean> =>
    editor.execute({ type: 'addItems', items: [{ track: row.track.key, fields }] });

  if (!lockAgainst(scene, [row.track])) {
    const newItem = placeItem(fields, Infinity, row.track);
    scene.show({ newItem });
    audition(editor, [newItem]);
  }
  return {
    edits: [row.track],
    cursor: 'ew-resize',
    scrolls: 'time',
    move(pointer) {
      const { time, line } = scene.snapTime(pointer.time, { freely: pointer.alt });
      length = Math.abs(time - anchor) || lengthOfSteps(snapGrid(editor), anchor, 1);
      fields = kindOf(row).newFields!(lane, Math.min(anchor, time), length, start.y);
      scene.show({ newItem: placeItem(fields, Infinity, row.track), snapLine: line });
      workspace.hint = `Duration ${editor.times.format(length, 'length')}`;
    },
    commit() {
      workspace.noteLength = length;
      return add();
    },
    click: add,
  };
}

/** The start of the grid's cell that the pointer is in, so that the note appears under it. */
function startUnder(scene: Scene, { time, alt }: Pointer): Micros {
  const { editor } = scene;
  if (alt || !editor.workspace.snaps) return Math.max(0, time);
  const aimed = Math.round(time + 2 * editor.viewport.resolution);
  return Math.max(0, stepAlong(snapGrid(editor), aimed, -1));
}
