import { resized } from '../../../shared/document/commands/timing';
import type { Item } from '../../../shared/model/item';
import { endOf } from '../../../shared/timeline/span';
import { audibleGrowth } from '../../editor/noteEdits';
import { fineGrid, snapGrid } from '../grid';
import { soundLengths } from '../../editor/sounds';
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
  const outwards = edge === 'start' ? -1 : 1;
  const lengths = soundLengths(editor, ranges);
  let by = 0;

  return {
    edits: editor.sequence.tracks.filter(({ key }) => ranges.some(({ track }) => track === key)),
    cursor: 'ew-resize',
    scrolls: 'time',
    move(pointer) {
      const options = { freely: pointer.alt, dragging: 'selection' } as const;
      const { time, line } = scene.snapTime(grabbedTime + pointer.time - start.time, options);
      const grid = pointer.alt || !editor.workspace.snaps ? fineGrid(editor) : snapGrid(editor);
      by = outwards * audibleGrowth(ranges, outwards * (time - grabbedTime), grid.timeOf(1));
      const change = (item: Item): Item =>
        item.duration > 0 ? resized(item, edge, by, lengths) : item;
      scene.show({
        selection: { change, shifts: [Math.min(0, by), Math.max(0, by)] },
        snapLine: line,
      });
      editor.workspace.hint = `Duration ${editor.times.format(change(grabbed).duration, 'length')}`;
    },
    commit() {
      if (grabbed.kind === 'notes') {
        editor.workspace.noteLength = resized(grabbed, edge, by).duration || undefined;
      }
      return editor.execute({ type: 'resizeItems', items, edge, by, lengths });
    },
  };
}
