import type { Rectangle } from 'electron';
import { clamp } from '../../shared/timeline/time';

/** Shrinks and moves a window into the work area that holds most of it, or else into the first. */
export function fitToDisplays(
  window: Rectangle,
  workAreas: readonly [Rectangle, ...Rectangle[]],
): Rectangle {
  const area = workAreas.reduce((best, other) =>
    overlap(window, other) > overlap(window, best) ? other : best,
  );
  const width = Math.min(window.width, area.width);
  const height = Math.min(window.height, area.height);
  return {
    x: clamp(window.x, area.x, area.x + area.width - width),
    y: clamp(window.y, area.y, area.y + area.height - height),
    width,
    height,
  };
}

function overlap(a: Rectangle, b: Rectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, width) * Math.max(0, height);
}
