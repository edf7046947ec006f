import type { Micros } from '../../../shared/timeline/time';
import type { RulerMarks } from '../gridLines';
import type { TimeScale } from '../Viewport.svelte';

interface Line {
  readonly line: number;
  readonly time: Micros;
  readonly x: number;
  readonly isLabelled: boolean;
}

/** The ruler's lines in view, from the last labelled one before it, whose label may reach in. */
export function visibleLines({ grid, labelEvery }: RulerMarks, scale: TimeScale): Line[] {
  const first = Math.max(0, grid.nearestLine(scale.timeAt(0)) - labelEvery);
  const last = grid.nearestLine(scale.timeAt(scale.width));
  return Array.from({ length: last - first + 1 }, (_, place) => {
    const line = first + place;
    const time = grid.timeOf(line);
    return { line, time, x: scale.xOf(time), isLabelled: line % labelEvery === 0 };
  });
}
