import { fieldsOf, type Item, type ItemFields } from '../../../shared/model/item';
import { audition } from '../../editor/audition';
import { kindOf, laneOf } from '../lanes';
import type { Lane } from '../lanes/LaneKind';
import type { Scene } from '../Scene.svelte';
import type { Gesture, Pointer } from './drag';
import { travelOf } from './moveItems';

/**
 * Drags the selection in time, and up and down within the lanes where height means something.
 * With Mod it leaves the originals; Shift keeps to the way that the pointer has gone furthest.
 */
export function liftItems(scene: Scene, start: Pointer, grabbed: Item): Gesture {
  const { editor } = scene;
  const { items, itemsByTrack } = editor.selection;
  const lanes = scene.rows
    .filter(({ track }) => itemsByTrack.has(track.key))
    .map((row) => laneOf(scene, row));
  const ownLane = lanes.find(({ track }) => track.key === grabbed.track)!;
  const scaleOf = (lane: Lane): Lane =>
    kindOf(lane).vertical?.liftsAsOne && lane.track.kind === grabbed.kind ? ownLane : lane;
  let heard = kindOf(ownLane).vertical?.describe(ownLane, grabbed);
  let changesTo: (item: Item) => Partial<ItemFields> = () => ({});
  let copies = false;
  const change = (item: Item): Item => ({ ...item, ...changesTo(item) });

  return {
    edits: editor.selection.tracks,
    cursor: 'grabbing',
    scrolls: 'time',
    move(pointer) {
      const rise = start.y - pointer.y;
      const isUpright =
        Math.abs(rise) * editor.viewport.resolution > Math.abs(pointer.time - start.time);
      const { by, line } = travelOf(scene, start, pointer, grabbed, pointer.shift && isUpright);
      const lifted = rise === 0 || (pointer.shift && !isUpright) ? [] : lanes;
      const lifts = new Map(
        lifted.map((lane) => [lane.track.key, kindOf(lane).vertical?.lift(scaleOf(lane), rise)]),
      );
      changesTo = (item) => ({ ...lifts.get(item.track)?.(item), time: item.time + by });
      copies = pointer.mod;
      scene.show({ selection: { change, shifts: [by, by], copies }, snapLine: line });
      const height = kindOf(ownLane).vertical?.describe(ownLane, change(grabbed));
      if (height !== heard) audition(editor, [change(grabbed)]);
      heard = height;
      editor.workspace.hint = `${copies ? 'Copy' : 'Move'} to ${editor.times.format(grabbed.time + by)} · ${height}`;
    },
    commit: () =>
      editor.execute(
        copies
          ? {
              type: 'addItems',
              items: items.map((item) => ({ track: item.track, fields: fieldsOf(change(item)) })),
            }
          : {
              type: 'changeEachItem',
              verb: 'Move',
              items: items.map((item) => ({ item: item.key, changes: changesTo(item) })),
            },
      ),
  };
}
