import { faded, type Theme } from '../../styles/theme';
import { pixelsOf } from '../paint/pixels';
import type { Miniature } from './miniature';

/** Pixels at the top of a nested cue that are kept for its label. */
export function titleHeightOf(band: { height: number }): number {
  return Math.min(21, band.height - 4);
}

/** Stripes under the label, with a line across them and a notch above where a pass ends. */
export function paintMiniature(
  context: CanvasRenderingContext2D,
  { stripes, seams }: Miniature,
  band: { top: number; height: number; right: number },
  trackColour: string,
  theme: Theme,
): void {
  const { fill, snap, hairline } = pixelsOf(context);
  const top = band.top + titleHeightOf(band) + 1;
  const room = band.height - titleHeightOf(band) - 2;
  context.fillStyle = faded(theme.inkOf(trackColour), 0.7);
  for (const x of seams) {
    fill(x, top - 1, hairline, room + 2);
    fill(snap(x) - hairline, band.top, 3 * hairline, 2);
  }
  const pitch = Math.min(6, room / stripes.length);
  stripes.forEach((stripe, row) => {
    context.fillStyle = theme.inkOf(stripe.colour);
    for (const { left, right } of stripe.dashes) {
      const width = Math.max(2, right - left);
      fill(Math.min(left, band.right - width), top + row * pitch, width, Math.max(1, pitch - 1));
    }
  });
}
