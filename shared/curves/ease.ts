import bezier from 'bezier-easing';
import type { Ease } from '../model/curve';

const beziers = new WeakMap<object, (share: number) => number>();

/** How far the curve has gone, once `share` of the time between two keys has passed. */
export function eased(ease: Ease, share: number): number {
  if (ease === 'cut') return share < 1 ? 0 : 1;
  if (ease === 'linear') return share;
  if (ease === 'ease') return share < 0.5 ? 2 * share ** 2 : 1 - 2 * (1 - share) ** 2;
  if (!beziers.has(ease)) beziers.set(ease, bezier(...ease));
  return beziers.get(ease)!(share);
}
