import { canLast, placeItem } from '../../../shared/model/item';
import { kindOf, laneOf } from '../lanes';
import type { Row } from '../rows';
import type { Scene } from '../Scene.svelte';
import { lockAgainst, type Gesture, type Pointer } from './drag';

/** The second press of a double-click: it makes an item, and dragging on gives it a duration or moves it. */
export function drawItem(scene: Scene, start: Pointer, row: Row): Gesture {
  const { editor } = scene;
  const lane = laneOf(scene, row);
  const anchor = scene.snapTime(start.time, { freely: start.alt }).time;
  let fields = kindOf(row).newFields!(lane, anchor, 0, start.y);
  const preview = (snapLine?: number): void =>
    scene.show({ newItem: placeItem(fields, Infinity, row.track), snapLine });
  const add = (): Promise<boolean> =>
    editor.execute({ type: 'addItems', items: [{ track: row.track.key, fields }] });

  if (!lockAgainst(scene, [row.track])) preview();
  return {
    edits: [row.track],
    cursor: canLast(row.track) ? 'ew-resize' : 'grabbing',
    scrolls: 'time',
    move(pointer) {
      const { time, line } = scene.snapTime(pointer.time, { freely: pointer.alt });
      fields = canLast(row.track)
        ? kindOf(row).newFields!(lane, Math.min(anchor, time), Math.abs(time - anchor), start.y)
        : kindOf(row).newFields!(lane, time, 0, pointer.y);
      preview(line);
    },
    commit: add,
    click: add,
  };
}
