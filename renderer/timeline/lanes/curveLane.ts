import { presentKey } from '../../editor/keying';
import { valueText } from '../../editor/values';
import { bezierHandles } from '../curves/bezierHandles';
import { paintCurve } from '../curves/paintCurve';
import { paintKeys } from '../curves/paintKeys';
import { shownKeys } from '../curves/shownKeys';
import { valueAxis } from '../curves/valueAxis';
import type { LaneKind, Point } from './LaneKind';

/** Pixels from a key or a handle within which the pointer finds it. */
const REACH = { key: 8, handle: 5 } as const;

export const curveLane: LaneKind<'curve'> = {
  paint(context, lane, theme) {
    const keys = shownKeys(lane);
    paintCurve(context, lane, keys, theme);
    paintKeys(context, lane, keys, theme);
  },

  hitTest(lane, point) {
    const { scale } = lane;
    const axis = valueAxis(lane);
    const places = shownKeys(lane)
      .startingIn(scale.timeAt(point.x - REACH.key), scale.timeAt(point.x + REACH.key))
      .map((item) => ({ item, x: scale.xOf(item.time), y: axis.yOf(item.value) }));
    const found = nearest(places, point, REACH.key);
    return found && { item: found.item, part: 'body' };
  },

  handleAt: (lane, point) => nearest(bezierHandles(lane, lane.items), point, REACH.handle),

  itemsInBox(lane, { from, to, top, bottom }) {
    const axis = valueAxis(lane);
    const keys = lane.items.touching(from, to);
    // A box over a gradient means its keys, though they hang beneath it.
    if (lane.track.parameter.type === 'colour') return keys;
    return keys.filter(({ value }) => axis.yOf(value) >= top && axis.yOf(value) <= bottom);
  },

  newFields(lane, time, _duration, y) {
    const present = presentKey(lane.curves, lane.track, time);
    return { ...present, value: valueAxis(lane).valueAt(y) ?? present.value };
  },

  vertical: {
    lift(lane, pixels) {
      const axis = valueAxis(lane);
      return ({ value }) => ({ value: axis.lifted(value, pixels) });
    },
    describe: ({ track }, { value }) => valueText(value, track.parameter),
  },
};

/** Of places that are equally near, the last, which is drawn on top. */
function nearest<T extends Point>(
  places: readonly T[],
  { x, y }: Point,
  reach: number,
): T | undefined {
  const distanceTo = (place: Point): number => Math.hypot(place.x - x, place.y - y);
  const inReach = places.filter((place) => distanceTo(place) <= reach);
  return inReach.sort((a, b) => distanceTo(b) - distanceTo(a)).at(-1);
}
