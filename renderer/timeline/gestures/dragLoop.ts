import type { TimeRange } from '../../../shared/timeline/time';
import { setLoopRange } from '../../editor/commands/transport';
import type { Scene } from '../Scene.svelte';
import type { Gesture, Pointer } from './drag';

/** `new` draws a range from where the press was. */
export type LoopPart = 'from' | 'to' | 'whole' | 'new';

export function dragLoop(scene: Scene, start: Pointer, part: LoopPart): Gesture {
  const { editor } = scene;
  const snapped = ({ alt }: Pointer, time: number): { time: number; line?: number } =>
    scene.snapTime(time, { freely: alt, dragging: 'loop' });
  const pressed = snapped(start, start.time).time;
  const old = (part !== 'new' && editor.sequence.loopRange) || { from: pressed, to: pressed };
  let range: TimeRange = old;

  return {
    edits: [],
    cursor: part === 'whole' ? 'grabbing' : 'ew-resize',
    scrolls: 'time',
    move(pointer) {
      const wanted = part === 'whole' ? old.from + pointer.time - start.time : pointer.time;
      const { time, line } = snapped(pointer, wanted);
      const other =
        part === 'whole' ? time + old.to - old.from : part === 'from' ? old.to : old.from;
      range = { from: Math.min(time, other), to: Math.max(time, other) };
      scene.show({ loopRange: range, snapLine: line });
      editor.workspace.hint = `Loop ${editor.times.format(range.from)} to ${editor.times.format(range.to)}`;
    },
    commit: () => (range.from < range.to ? setLoopRange(editor, range) : undefined),
  };
}
