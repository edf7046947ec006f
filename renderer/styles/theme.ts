const TOKENS = {
  canvas: '--surface-canvas',
  panel: '--surface-panel',
  line: '--line',
  lineStrong: '--line-strong',
  grid: '--line-grid',
  text: '--text',
  textDim: '--text-dim',
  accent: '--accent',
  accentWash: '--accent-wash',
  warning: '--warning',
  pastEnd: '--past-end',
  fontText: '--font-text',
  fontFigures: '--font-figures',
} as const;

/** The design tokens that canvases paint with. */
export type Theme = Readonly<Record<keyof typeof TOKENS, string>>;

export function readTheme(): Theme {
  const style = getComputedStyle(document.documentElement);
  const entries = Object.entries(TOKENS).map(([name, token]) => [
    name,
    style.getPropertyValue(token).trim(),
  ]);
  return Object.fromEntries(entries) as Theme;
}

/** A `#rrggbb` colour at an opacity from 0 to 1. */
export function faded(colour: string, opacity: number): string {
  const alpha = Math.round(opacity * 255).toString(16);
  return colour + alpha.padStart(2, '0');
}
