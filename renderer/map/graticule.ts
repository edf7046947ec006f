import type { Bounds, Position } from '../../shared/map/shape';

const STEPS = [0.001, 0.005, 0.01, 0.05, 0.1, 0.5, 1, 2, 5, 10, 15, 30];
const LEAST_PIXELS_APART = 48;

/** The meridians and parallels, at round numbers of degrees, that cross a view. */
export function graticule(view: Bounds, pixelsPerDegree: number): Position[][] {
  const step = STEPS.find((one) => one * pixelsPerDegree >= LEAST_PIXELS_APART) ?? 90;
  const between = (from: number, to: number): number[] => {
    const first = Math.ceil(from / step);
    return Array.from(
      { length: Math.floor(to / step) - first + 1 },
      (_, at) => (first + at) * step,
    );
  };
  const { west, east } = view;
  const [south, north] = [Math.max(view.south, -90), Math.min(view.north, 90)];
  return [
    ...between(west, east).map((x): Position[] => [
      [x, south],
      [x, north],
    ]),
    ...between(south, north).map((y): Position[] => [
      [west, y],
      [east, y],
    ]),
  ];
}
