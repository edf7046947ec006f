import { channelsOf } from '../curves/blend';

/** Whether dark text reads better than white on a `#rrggbb` colour. */
export function isPale(colour: string): boolean {
  const [red = 0, green = 0, blue = 0] = channelsOf(colour);
  return (0.299 * red + 0.587 * green + 0.114 * blue) / 255 > 0.6;
}
