import { movedItem } from '../../../shared/document/commands/timing';
import type { Item } from '../../../shared/model/item';
import type { TrackKey } from '../../../shared/model/track';
import { endOf } from '../../../shared/timeline/span';
import { shiftedTracks } from '../../editor/neighbours';
import { kindOf } from '../lanes';
import { nearestPosition } from '../rows';
import type { Scene } from '../Scene.svelte';
import type { Snap } from '../snapping';
import type { Gesture, Pointer } from './drag';

/** Pixels sideways that a drag up or down may stray without changing the time. */
const STEADY = 4;

/** Drags the selection in time and between tracks. With Mod it leaves the originals; Shift holds the time. */
export function moveItems(scene: Scene, start: Pointer, grabbed: Item): Gesture {
  const { editor } = scene;
  const { selection } = editor;
  const items = selection.keys;
  const crossing = scene.rows
    .filter((row) => selection.tracks.includes(row.track) && !kindOf(row).vertical)
    .map((row) => row.track);
  const startRow = nearestPosition(scene.rows, start.y);
  let by = 0;
  let tracks: { from: TrackKey; to: TrackKey }[] = [];
  let copies = false;

  return {
    edits: selection.tracks,
    cursor: 'grabbing',
    scrolls: 'both',
    move(pointer) {
      const travel = travelOf(scene, start, pointer, grabbed, pointer.shift);
      by = travel.by;
      const rows = nearestPosition(scene.rows, pointer.y) - startRow;
      tracks = shiftedTracks(editor.sequence.tracks, crossing, rows) ?? tracks;
      copies = pointer.mod;
      const change = movedItem({ by, tracks });
      scene.show({ selection: { change, shifts: [by, by], copies }, snapLine: travel.line });
      editor.workspace.hint = `${copies ? 'Copy' : 'Move'} to ${editor.times.format(grabbed.time + by)}`;
    },
    commit: () =>
      editor.execute({ type: copies ? 'duplicateItems' : 'moveItems', items, by, tracks }),
  };
}

/** How far in time a drag takes the selection: snapped, and never before 0. */
export function travelOf(
  scene: Scene,
  start: Pointer,
  pointer: Pointer,
  grabbed: Item,
  isHeld: boolean,
): Snap {
  const { selection, viewport } = scene.editor;
  const travel = pointer.time - start.time;
  if (isHeld || Math.abs(travel) <= STEADY * viewport.resolution) return { by: 0 };
  const { by, line } = scene.snap([grabbed.time + travel, endOf(grabbed) + travel], {
    freely: pointer.alt,
    dragging: 'selection',
  });
  return { by: Math.max(0 - (selection.items[0]?.time ?? 0), travel + by), line };
}
