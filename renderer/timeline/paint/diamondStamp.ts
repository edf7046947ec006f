import { traceDiamond } from './traceDiamond';

interface DiamondLook {
  readonly radius: number;
  readonly fill: string;
  readonly rim?: { readonly colour: string; readonly width: number };
}

const MOST_KEPT = 256;

const pictures = new Map<string, ImageBitmap>();

/**
 * Returns a function that puts a diamond on the screen's pixel nearest to a place. It copies a
 * picture that is drawn once, which is several times faster than filling and stroking a path.
 */
export function diamondStamp(
  context: CanvasRenderingContext2D,
  look: DiamondLook,
): (x: number, y: number) => void {
  const scale = context.getTransform().a;
  const picture = pictureOf(look, scale);
  const size = picture.width;
  return (x, y) =>
    context.drawImage(
      picture,
      Math.round(x * scale - size / 2) / scale,
      Math.round(y * scale - size / 2) / scale,
      size / scale,
      size / scale,
    );
}

function pictureOf(look: DiamondLook, scale: number): ImageBitmap {
  const name = JSON.stringify([look, scale]);
  if (!pictures.has(name)) {
    if (pictures.size >= MOST_KEPT) pictures.clear();
    pictures.set(name, draw(look, scale));
  }
  return pictures.get(name)!;
}

function draw({ radius, fill, rim }: DiamondLook, scale: number): ImageBitmap {
  const half = Math.ceil((radius + (rim?.width ?? 0)) * scale);
  const canvas = new OffscreenCanvas(2 * half, 2 * half);
  // In ordinary memory, where a restart of the graphics process cannot lose it.
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.setTransform(scale, 0, 0, scale, half, half);
  traceDiamond(context, 0, 0, radius);
  context.fillStyle = fill;
  context.fill();
  if (rim) {
    context.strokeStyle = rim.colour;
    context.lineWidth = rim.width;
    context.stroke();
  }
  return canvas.transferToImageBitmap();
}
