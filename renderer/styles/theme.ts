import { legibleOn, type ContrastRange } from './legible';

const TOKENS = {
  canvas: '--surface-canvas',
  selected: '--surface-selected',
  line: '--line',
  lineStrong: '--line-strong',
  grid: '--line-grid',
  text: '--text',
  textDim: '--text-dim',
  accent: '--accent',
  accentWash: '--accent-wash',
  warning: '--warning',
  shade: '--shade',
  whiteKey: '--white-key',
  blackKey: '--black-key',
  fontText: '--font-text',
  fontFigures: '--font-figures',
} as const;

/** Below the most, a label still reads on a wash of the ink, and a selection's outline beside it. */
const INK: ContrastRange = { least: 3, most: 7.7 };
const TEXT_INK: ContrastRange = { least: 4.5, most: 21 };

type Tokens = Readonly<Record<keyof typeof TOKENS, string>>;

/** The design tokens that canvases paint with, and what a track's colour looks like among them. */
export interface Theme extends Tokens {
  /** For shapes and lines. */
  readonly inkOf: (trackColour: string) => string;
  readonly textInkOf: (trackColour: string) => string;
}

export function themeFrom(valueOf: (token: string) => string): Theme {
  const entries = Object.entries(TOKENS).map(([name, token]) => [name, valueOf(token)]);
  const tokens = Object.fromEntries(entries) as Tokens;
  // Of all that a track's colour is seen on, a selected header leaves it the least contrast.
  return {
    ...tokens,
    inkOf: inksOn(tokens.selected, INK),
    textInkOf: inksOn(tokens.selected, TEXT_INK),
  };
}

/** The theme as it stands. `liveTheme` follows it. */
export function readTheme(): Theme {
  const style = getComputedStyle(document.documentElement);
  return themeFrom((token) => style.getPropertyValue(token).trim());
}

/** A `#rrggbb` colour at an opacity from 0 to 1. */
export function faded(colour: string, opacity: number): string {
  const alpha = Math.round(opacity * 255).toString(16);
  return colour + alpha.padStart(2, '0');
}

/** Each is worked out once, as every redraw asks again. */
function inksOn(ground: string, contrast: ContrastRange): (colour: string) => string {
  const inks = new Map<string, string>();
  return (colour) => {
    if (!inks.has(colour)) inks.set(colour, legibleOn(ground, colour, contrast));
    return inks.get(colour)!;
  };
}
