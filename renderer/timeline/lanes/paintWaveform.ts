import type { Clip } from '../../../shared/model/item';
import { clamp, type Micros } from '../../../shared/timeline/time';
import type { Waveform } from '../../sound/waveform/Waveform';
import { pixelsOf } from '../paint/pixels';
import type { ClipShape } from './clipShapes';
import type { Lane } from './LaneKind';

/** Pixels left free above and below a sound at full scale. */
const HEADROOM = 3;

/** Fills the part of a clip that is in view with its sound, as loud as gain and fades leave it. */
export function paintWaveform(
  context: CanvasRenderingContext2D,
  { scale, track }: Lane<'audio'>,
  { clip, left, top, width, height }: ClipShape,
  waveform: Waveform,
): void {
  const start = scale.xOf(clip.time);
  // A column for each of the screen's pixels.
  const { size, snap } = pixelsOf(context);
  const first = Math.max(0, snap(start));
  const count = Math.max(0, Math.round((Math.min(scale.width, left + width) - first) / size));
  const into = (column: number): Micros => (first + column * size - start) * scale.resolution;
  const swings = waveform.columns(clip.offset + into(0), size * scale.resolution, count);
  const gain = 10 ** ((clip.gain + track.gain) / 20);
  const middle = top + height / 2;
  const reach = height / 2 - HEADROOM;
  swings.forEach(({ low, high }, column) => {
    if (low > high) return;
    const level = gain * fadeAt(clip, into(column + 0.5));
    const upper = middle - clamp(high * level, -1, 1) * reach;
    const lower = middle - clamp(low * level, -1, 1) * reach;
    context.fillRect(first + column * size, upper - 0.5, size, lower - upper + 1);
  });
}

function fadeAt({ duration, fadeIn, fadeOut }: Clip, into: Micros): number {
  const rising = fadeIn > 0 ? clamp(into / fadeIn, 0, 1) : 1;
  return rising * (fadeOut > 0 ? clamp((duration - into) / fadeOut, 0, 1) : 1);
}
