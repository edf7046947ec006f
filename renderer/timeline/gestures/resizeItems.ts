import { resized } from '../../../shared/document/commands/timing';
import type { Item } from '../../../shared/model/item';
import { endOf } from '../../../shared/timeline/span';
import type { Scene } from '../Scene.svelte';
import type { Gesture, Pointer } from './drag';

/** Drags one edge of every selected range. Selected points stay points. */
export function resizeItems(
  scene: Scene,
  start: Pointer,
  grabbed: Item,
  edge: 'start' | 'end',
): Gesture {
  const { editor } = scene;
  const ranges = editor.selection.items.filter((item) => item.duration > 0);
  const items = ranges.map((item) => item.key);
  const grabbedTime = edge === 'start' ? grabbed.time : endOf(grabbed);
  let by = 0;

  return {
    edits: editor.sequence.tracks.filter(({ key }) => ranges.some(({ track }) => track === key)),
    cursor: 'ew-resize',
    scrolls: 'time',
    move(pointer) {
      const options = { freely: pointer.alt, dragging: 'selection' } as const;
      const { time, line } = scene.snapTime(grabbedTime + pointer.time - start.time, options);
      by = time - grabbedTime;
      const change = (item: Item): Item => (item.duration > 0 ? resized(item, edge, by) : item);
      scene.show({
        selection: { change, shifts: [Math.min(0, by), Math.max(0, by)] },
        snapLine: line,
      });
      editor.workspace.hint = `Duration ${editor.times.format(change(grabbed).duration, 'length')}`;
    },
    commit: () => editor.execute({ type: 'resizeItems', items, edge, by }),
  };
}
