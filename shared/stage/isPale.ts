/** Whether dark text reads better than white on a `#rrggbb` colour. */
export function isPale(colour: string): boolean {
  const channel = (at: number): number => parseInt(colour.slice(at, at + 2), 16) / 255;
  return 0.299 * channel(1) + 0.587 * channel(3) + 0.114 * channel(5) > 0.6;
}
