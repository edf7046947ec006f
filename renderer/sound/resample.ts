import type { Pcm } from './SoundFile';

/** Zero crossings on each side of the kernel, and entries in its table between two of them. */
const LOBES = 16;
const FINENESS = 512;
/** Faster than this, some aliasing is the price of keeping up. */
const WIDEST = 4;

/** How many samples `resample` reads on either side of a position. */
export const REACH = LOBES * WIDEST + 1;

/** A sinc under a Blackman window. */
const KERNEL = Float32Array.from({ length: LOBES * FINENESS + 2 }, (_, entry) => {
  const angle = (Math.PI * entry) / FINENESS;
  const taper = 0.42 + 0.5 * Math.cos(angle / LOBES) + 0.08 * Math.cos((2 * angle) / LOBES);
  return entry === 0 ? 1 : (Math.sin(angle) / angle) * taper;
});

/** The sound at `first`, `first + step` and so on. Whole steps of one copy it untouched. */
export function resample(source: Pcm, first: number, step: number, frames: number): Pcm {
  if (step === 1 && Number.isInteger(first)) {
    return source.map((channel) => channel.slice(first, first + frames));
  }
  const width = Math.min(Math.max(1, step), WIDEST);
  const result = source.map(() => new Float32Array(frames));
  const weights = new Float32Array(2 * REACH);
  for (let frame = 0; frame < frames; frame++) {
    const centre = first + frame * step;
    const lowest = Math.ceil(centre - LOBES * width);
    const taps = Math.floor(centre + LOBES * width) - lowest + 1;
    for (let tap = 0; tap < taps; tap++) {
      const place = (Math.abs(lowest + tap - centre) * FINENESS) / width;
      const entry = place | 0;
      weights[tap] = KERNEL[entry]! + (KERNEL[entry + 1]! - KERNEL[entry]!) * (place - entry);
    }
    for (let channel = 0; channel < source.length; channel++) {
      const samples = source[channel]!;
      let sum = 0;
      for (let tap = 0; tap < taps; tap++) sum += samples[lowest + tap]! * weights[tap]!;
      result[channel]![frame] = sum / width;
    }
  }
  return result;
}
