import type { Item } from '../../../shared/model/item';
import type { Micros } from '../../../shared/timeline/time';
import type { TimeIndex } from '../../../shared/timeline/TimeIndex';
import type { Theme } from '../../styles/theme';
import { pixelsOf } from './pixels';

export const OVERVIEW_HEIGHT = 16;

/** Pixels. */
const PADDING = 2;
const NARROWEST_RUN = 2;
const LEAST_GAP = 0.5;

/** A stretch of a track that has no gap wide enough to see. */
interface Run {
  readonly from: Micros;
  to: Micros;
}

interface Stripe {
  readonly colour: string;
  readonly runs: readonly Run[];
}

/** A resolution close to this one that changes in steps, so that runs outlast a pan or a zoom. */
export function grainOf(resolution: Micros): Micros {
  return 2 ** (Math.round(2 * Math.log2(resolution)) / 2);
}

export function runsOf(items: TimeIndex<Item>, grain: Micros): Run[] {
  const runs: Run[] = [];
  for (const { first, end } of items.clusters(0, Infinity, NARROWEST_RUN * grain)) {
    const to = Math.max(end, first.time + NARROWEST_RUN * grain);
    const run = runs.at(-1);
    if (run && first.time <= run.to + LEAST_GAP * grain) run.to = Math.max(run.to, to);
    else runs.push({ from: first.time, to });
  }
  return runs;
}

/** The whole sequence, as a thin stripe for each track. */
export function paintOverview(
  context: CanvasRenderingContext2D,
  stripes: readonly Stripe[],
  resolution: Micros,
  theme: Theme,
): void {
  const { fill } = pixelsOf(context);
  const pitch = Math.min(4, (OVERVIEW_HEIGHT - 2 * PADDING) / stripes.length);
  stripes.forEach(({ colour, runs }, row) => {
    context.fillStyle = theme.inkOf(colour);
    for (const { from, to } of runs) {
      const width = Math.max(NARROWEST_RUN, (to - from) / resolution);
      fill(from / resolution, PADDING + row * pitch, width, Math.max(1, pitch - 1));
    }
  });
}
