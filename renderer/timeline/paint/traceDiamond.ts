/** Starts a new path that is a diamond, for the caller to fill or stroke. */
export function traceDiamond(
  context: CanvasPath & CanvasDrawPath,
  x: number,
  y: number,
  radius: number,
): void {
  context.beginPath();
  context.moveTo(x, y - radius);
  context.lineTo(x + radius, y);
  context.lineTo(x, y + radius);
  context.lineTo(x - radius, y);
  context.closePath();
}
