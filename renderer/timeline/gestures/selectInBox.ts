import { kindOf, laneOf } from '../lanes';
import { rowAt, rowsBetween } from '../rows';
import type { Scene } from '../Scene.svelte';
import type { Gesture, Pointer } from './drag';

/** Selects what a dragged box touches, on top of the selection with Shift or Mod. A click selects the track. */
export function selectInBox(scene: Scene, start: Pointer): Gesture {
  const { selection } = scene.editor;
  const before = selection.snapshot;
  const adds = start.shift || start.mod;

  return {
    scrolls: 'both',
    move({ time, y }) {
      const box = {
        from: Math.min(start.time, time),
        to: Math.max(start.time, time),
        top: Math.min(start.y, y),
        bottom: Math.max(start.y, y),
      };
      const inside = rowsBetween(scene.rows, box.top, box.bottom)
        .filter((row) => !row.track.locked)
        .flatMap((row) => kindOf(row).itemsInBox(laneOf(scene, row), box))
        .map((item) => item.key);
      selection.selectItems(adds ? before.items.concat(inside) : inside);
      selection.anchor = inside[0] ?? selection.anchor;
      scene.show({ box });
    },
    click() {
      const row = rowAt(scene.rows, start.y);
      if (!adds) selection.selectTracks(row ? [row.track.key] : []);
    },
    cancel: () => selection.restore(before),
  };
}
