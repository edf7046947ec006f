import { isNumeric, type Ease } from '../../../shared/model/curve';
import type { Key } from '../../../shared/model/item';
import { clamp } from '../../../shared/timeline/time';
import type { TimeIndex } from '../../../shared/timeline/TimeIndex';
import type { Handle, Lane, Point } from '../lanes/LaneKind';
import { selectedKeys } from './shownKeys';
import { valueAxis } from './valueAxis';

/** Pixels that a segment must span for its handles to be told from its keys. */
const NARROWEST = 16;
/** Pixels by which a handle is kept inside its row, to stay in reach. */
const INSET = 4;

interface BezierHandle extends Handle, Point {
  /** The place of the key that it reaches out from. */
  readonly anchor: Point;
}

/** The handles of the segments on both sides of a key, while it alone is selected on its track. */
export function bezierHandles(lane: Lane<'curve'>, keys: TimeIndex<Key>): BezierHandle[] {
  const selected = selectedKeys(lane);
  const key = selected?.size === 1 ? selected.atRank(0) : undefined;
  if (!key || lane.source.preview || !isNumeric(lane.track.parameter)) return [];
  const rank = keys.rank(key.time, key.key);
  if (keys.atRank(rank)?.key !== key.key) return [];
  return [rank, rank + 1].flatMap((arrival) => {
    const [from, to] = [keys.atRank(arrival - 1), keys.atRank(arrival)];
    return from && to ? handlesBetween(lane, from, to) : [];
  });
}

function handlesBetween(lane: Lane<'curve'>, from: Key, to: Key): BezierHandle[] {
  const { ease } = to;
  const axis = valueAxis(lane);
  const placeOf = (key: Key): Point => ({ x: lane.scale.xOf(key.time), y: axis.yOf(key.value) });
  const [start, end] = [placeOf(from), placeOf(to)];
  const [width, rise] = [end.x - start.x, end.y - start.y];
  if (typeof ease === 'string' || width < NARROWEST) return [];
  const hundredths = (share: number): number => Math.round(share * 100) / 100 + 0;

  return ([0, 2] as const).map((at) => ({
    item: to,
    anchor: at === 0 ? start : end,
    x: start.x + ease[at] * width,
    y: clamp(start.y + ease[at + 1]! * rise, lane.top + INSET, lane.top + lane.height - INSET),
    draggedTo({ time, y }) {
      const moved: Ease = [...ease];
      moved[at] = hundredths(clamp((time - from.time) / (to.time - from.time), 0, 1));
      // A level segment has no height to take a share of.
      if (Math.abs(rise) >= 1) moved[at + 1] = hundredths((y - start.y) / rise);
      return { changes: { ease: moved }, text: `Bézier ${moved.join(', ')}` };
    },
  }));
}
