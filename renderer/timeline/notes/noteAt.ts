import type { Hit, Lane, Point } from '../lanes/LaneKind';
import { edgesOf, MOST_VOICES } from './noteShapes';
import { pitchAxis } from './pitchAxis';

/** Pixels around a note within which the pointer finds it. */
const REACH = 3;
const EDGE_GRIP = 6;
/** A note this narrow is only for moving. */
const NARROWEST_RESIZABLE = 7;
/** On either side of the pointer. Any more are too dense to aim at. */
const MOST_NEIGHBOURS = 500;

/** The nearest note; of equals a selected one, and then the last to start, which is drawn on top. */
export function noteAt(lane: Lane<'notes'>, { x, y }: Point): Hit | undefined {
  const { items, scale, source } = lane;
  const axis = pitchAxis(lane);
  const rank = items.rank(scale.timeAt(x));
  const from = scale.timeAt(x - 2 * REACH);
  const starting = items.slice(
    Math.max(items.rank(from), rank - MOST_NEIGHBOURS),
    Math.min(items.rank(scale.timeAt(x + REACH)), rank + MOST_NEIGHBOURS),
  );
  let best: { hit: Hit; distance: number } | undefined;
  for (const item of items.covering(from - 1, MOST_VOICES).concat(starting)) {
    const { left, right } = edgesOf(lane, item);
    const across = Math.max(0, left - x, x - right);
    const up = Math.abs(axis.yOf(item.pitch) - y);
    const isWide = right - left >= NARROWEST_RESIZABLE;
    // Beside a wide note there must be room to draw the next.
    if (across > (isWide ? 1 : REACH) || up > Math.max(REACH, axis.keyHeight / 2)) continue;
    const distance = across + up - (source.isSelected(item) ? 0.01 : 0);
    if (best && distance > best.distance) continue;
    const grip = isWide ? Math.min(EDGE_GRIP, (right - left) / 4) : -Infinity;
    const part = x >= right - grip ? 'end' : x <= left + grip ? 'start' : 'body';
    best = { hit: { item, part }, distance };
  }
  return best?.hit;
}
