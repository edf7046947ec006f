import { movedItem } from '../../../shared/document/commands/timing';
import type { Item } from '../../../shared/model/item';
import type { TrackKey } from '../../../shared/model/track';
import { endOf } from '../../../shared/timeline/span';
import { shiftedTracks } from '../../editor/neighbours';
import { nearestPosition } from '../rows';
import type { Scene } from '../Scene.svelte';
import type { Gesture, Pointer } from './drag';

/** Pixels sideways that a drag between tracks may stray without changing the time. */
const STEADY = 4;

/** Drags the selection in time and between tracks. With Mod it leaves the originals; Shift holds the time. */
export function moveItems(scene: Scene, start: Pointer, grabbed: Item): Gesture {
  const { editor } = scene;
  const { selection, viewport } = editor;
  const items = selection.keys;
  const earliest = selection.items[0]?.time ?? 0;
  const startRow = nearestPosition(scene.rows, start.y);
  let by = 0;
  let tracks: { from: TrackKey; to: TrackKey }[] = [];
  let copies = false;

  return {
    cursor: 'grabbing',
    scrolls: 'both',
    move(pointer) {
      const travel = pointer.time - start.time;
      const holdsTime = pointer.shift || Math.abs(travel) <= STEADY * viewport.resolution;
      const snap = scene.snap([grabbed.time + travel, endOf(grabbed) + travel], {
        freely: pointer.alt || holdsTime,
        dragging: 'selection',
      });
      by = holdsTime ? 0 : Math.max(-earliest, travel + snap.by);
      const rows = nearestPosition(scene.rows, pointer.y) - startRow;
      tracks = shiftedTracks(editor.sequence.tracks, selection.tracks, rows) ?? tracks;
      copies = pointer.mod;
      const change = movedItem({ by, tracks });
      scene.show({ selection: { change, shifts: [by, by], copies }, snapLine: snap.line });
      editor.workspace.hint = `${copies ? 'Copy' : 'Move'} to ${editor.times.format(grabbed.time + by)}`;
    },
    commit: () =>
      editor.execute({ type: copies ? 'duplicateItems' : 'moveItems', items, by, tracks }),
  };
}
