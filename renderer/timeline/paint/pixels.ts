/** The screen's pixels on a canvas. All lengths are in the page's pixels, which may be larger. */
export interface Pixels {
  /** The width of one. */
  readonly size: number;
  /** As thick as a `1px` border is: a whole number of them. */
  readonly hairline: number;
  /** The nearest edge between two, or the nearest length that is a whole number of them. */
  readonly snap: (place: number) => number;
  /** Fills whole ones, and at least one each way. Equal lengths come out equal wherever they lie. */
  readonly fill: (left: number, top: number, width: number, height: number) => void;
  /** Starts a new path, along which a line of the present width fills whole ones within the area. */
  readonly traceFrame: (area: Rectangle, radii: number | number[]) => void;
}

export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export function pixelsOf(context: CanvasRenderingContext2D): Pixels {
  const scale = context.getTransform().a;
  const size = 1 / scale;
  const snap = (place: number): number => Math.round(place * scale) / scale;
  const lengthOf = (length: number): number => Math.max(size, snap(length));
  return {
    size,
    hairline: Math.max(1, Math.floor(scale)) / scale,
    snap,
    fill: (left, top, width, height) =>
      context.fillRect(snap(left), snap(top), lengthOf(width), lengthOf(height)),
    traceFrame({ left, top, width, height }, radii) {
      const { lineWidth } = context;
      context.beginPath();
      context.roundRect(
        snap(left) + lineWidth / 2,
        snap(top) + lineWidth / 2,
        snap(left + width) - snap(left) - lineWidth,
        snap(height) - lineWidth,
        radii,
      );
    },
  };
}
