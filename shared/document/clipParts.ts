// A cut clip keeps the fade at its outer edge, and has none at the cut.
import type { Clip } from '../model/item';
import { endOf } from '../timeline/span';
import type { Micros } from '../timeline/time';

/** Whether a cut at that time would leave something on both sides. */
export function crosses(clip: Clip, time: Micros): boolean {
  return clip.time < time && time < endOf(clip);
}

export function partBefore(clip: Clip, time: Micros): Clip {
  const duration = time - clip.time;
  return { ...clip, duration, fadeIn: Math.min(clip.fadeIn, duration), fadeOut: 0 };
}

export function partAfter(clip: Clip, time: Micros): Clip {
  const duration = endOf(clip) - time;
  const offset = clip.offset + time - clip.time;
  return { ...clip, time, duration, offset, fadeIn: 0, fadeOut: Math.min(clip.fadeOut, duration) };
}
