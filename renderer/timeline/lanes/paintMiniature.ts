import { faded } from '../../styles/theme';
import type { Miniature } from './miniature';

/** Pixels at the top of a nested cue that are kept for its label. */
export const TITLE_HEIGHT = 15;

/** Stripes under the label, with a line across them and a notch above where a pass ends. */
export function paintMiniature(
  context: CanvasRenderingContext2D,
  { stripes, seams }: Miniature,
  band: { top: number; height: number; right: number },
  colour: string,
): void {
  const top = band.top + TITLE_HEIGHT + 1;
  const room = band.height - TITLE_HEIGHT - 2;
  context.fillStyle = faded(colour, 0.7);
  for (const x of seams) {
    context.fillRect(Math.round(x), top - 1, 1, room + 2);
    context.fillRect(Math.round(x) - 1, band.top, 3, 2);
  }
  const pitch = Math.min(6, room / stripes.length);
  stripes.forEach((stripe, row) => {
    context.fillStyle = stripe.colour;
    for (const { left, right } of stripe.dashes) {
      const width = Math.max(2, right - left);
      context.fillRect(
        Math.min(left, band.right - width),
        top + row * pitch,
        width,
        Math.max(1, pitch - 1),
      );
    }
  });
}
