import type { Micros } from '../../../shared/timeline/time';
import type { Scene } from '../Scene.svelte';
import type { Gesture, Pointer } from './drag';

export type OverviewPart = 'from' | 'to' | 'whole';

/** Drags the overview's frame to pan, or one of its sides to zoom. `resolution` is the overview's. */
export function dragOverview(
  { editor: { viewport } }: Scene,
  start: Pointer,
  part: OverviewPart,
  resolution: Micros,
): Gesture {
  const { from, to } = viewport;
  return {
    cursor: part === 'whole' ? 'grabbing' : 'ew-resize',
    move({ x }) {
      const travel = (x - start.x) * resolution;
      const newFrom = part === 'to' ? from : Math.max(0, from + travel);
      if (part === 'whole') viewport.show(newFrom);
      else if (part === 'to') viewport.show(from, Math.max(resolution, to + travel - from));
      else if (newFrom < to - resolution) viewport.show(newFrom, to - newFrom);
    },
    cancel: () => viewport.show(from, to - from),
  };
}
