import { MILLISECOND, type Micros, type TimeRange } from '../timeline/time';

export interface Point {
  readonly time: Micros;
  readonly value: number;
}

/**
 * The corners of straight lines that keep within `tolerance` of a curve at every whole millisecond.
 * They lie on the curve; the last is at `to`, and the one at `from` is left out.
 */
export function straighten(
  valueAt: (time: Micros) => number,
  { from, to }: TimeRange,
  tolerance: number,
): Point[] {
  const corners: Point[] = [];
  let corner: Point = { time: from, value: valueAt(from) };
  let latest = corner;
  // The slopes from the corner that pass close enough to every point since.
  let [least, most] = [-Infinity, Infinity];
  const slopeTo = ({ time, value }: Point, lift = 0): number =>
    (value + lift - corner.value) / (time - corner.time);

  while (latest.time < to) {
    const time = Math.min(to, (Math.floor(latest.time / MILLISECOND) + 1) * MILLISECOND);
    const point = { time, value: valueAt(time) };
    if (slopeTo(point) < least || slopeTo(point) > most) {
      corners.push((corner = latest));
      [least, most] = [-Infinity, Infinity];
    }
    least = Math.max(least, slopeTo(point, -tolerance));
    most = Math.min(most, slopeTo(point, tolerance));
    latest = point;
  }
  return [...corners, latest];
}
