import { colord, extend } from 'colord';
import a11y from 'colord/plugins/a11y';

extend([a11y]);

/** Per cent. A soft colour that is darkened at full saturation turns lurid. */
const MOST_SATURATION = 85;

/** Contrast ratios as WCAG measures them, from 1 to 21. */
export interface ContrastRange {
  readonly least: number;
  readonly most: number;
}

/**
 * The colour itself if it stands out from `ground` by that much. Otherwise the nearest shade of
 * the same hue that does.
 */
export function legibleOn(ground: string, colour: string, { least, most }: ContrastRange): string {
  const fits = (shade: string): boolean => {
    const contrast = colord(shade).contrast(ground);
    return contrast >= least && contrast <= most;
  };
  if (fits(colour)) return colour;
  const { h, s, l: lightness } = colord(colour).toHsl();
  const shades = Array.from({ length: 101 }, (_, l) => l)
    .sort((a, b) => Math.abs(a - lightness) - Math.abs(b - lightness))
    .map((l) => colord({ h, s: Math.min(s, MOST_SATURATION), l }).toHex());
  return shades.find(fits) ?? colour;
}
