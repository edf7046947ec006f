import type { Item } from '../../shared/model/item';
import { endOf } from '../../shared/timeline/span';
import type { Micros } from '../../shared/timeline/time';
import type { TimeIndex } from '../../shared/timeline/TimeIndex';
import type { Grid } from './gridLines';

/** How many items of a track are looked at around a time. Any more are too dense to aim at. */
const MOST_NEIGHBOURS = 24;

interface SnapTargets {
  readonly grid: Grid;
  /** How close an edge must come to an item or a landmark to be caught by it. */
  readonly reach: Micros;
  /** The playhead, the loop's ends and the like. */
  readonly landmarks: readonly Micros[];
  readonly tracks: readonly TimeIndex<Item>[];
  /** Items that are being dragged do not catch themselves. */
  ignores(item: Item): boolean;
}

export interface Snap {
  /** How far to move the edges. */
  readonly by: Micros;
  /** The item's edge or the landmark that caught one, to be shown. */
  readonly line?: Micros;
}

/** Whichever edge is nearest an item or a landmark goes there; failing that, the first to the grid. */
export function snapEdges(edges: readonly [Micros, ...Micros[]], targets: SnapTargets): Snap {
  let best: Snap | undefined;
  for (const edge of edges) {
    for (const line of linesNear(edge, targets)) {
      const distance = Math.abs(line - edge);
      if (distance <= targets.reach && (!best || distance < Math.abs(best.by))) {
        best = { by: line - edge, line };
      }
    }
  }
  const { grid } = targets;
  return best ?? { by: grid.timeOf(grid.nearestLine(edges[0])) - edges[0] };
}

function linesNear(time: Micros, targets: SnapTargets): Micros[] {
  const edges = targets.tracks.flatMap((items) => {
    const inReach = items.rank(time + targets.reach) - items.rank(time - targets.reach);
    if (inReach > MOST_NEIGHBOURS) return [];
    const rank = items.rank(time);
    return items
      .slice(rank - MOST_NEIGHBOURS / 2, rank + MOST_NEIGHBOURS / 2)
      .concat(items.covering(time - targets.reach, MOST_NEIGHBOURS))
      .filter((item) => !targets.ignores(item))
      .flatMap((item) => [item.time, endOf(item)]);
  });
  return [...targets.landmarks, ...edges];
}
