/** The lowest and highest sample, over all channels, in each run of `step` frames. */
interface Peaks {
  readonly step: number;
  readonly lows: Float32Array;
  readonly highs: Float32Array;
}

/** The same sound at ever longer steps, the finest first. */
export type Pyramid = readonly [Peaks, ...Peaks[]];

export interface Swing {
  readonly low: number;
  readonly high: number;
}

/** How many runs of one level make a run of the next. */
const NARROWING = 4;

export function silentPeaks(frames: number, step: number): Peaks {
  const runs = Math.ceil(frames / step);
  return { step, lows: new Float32Array(runs), highs: new Float32Array(runs) };
}

/** Takes in samples that begin at frame `start`. Blocks must come in order, and may be any size. */
export function writePeaks(peaks: Peaks, start: number, channels: readonly Float32Array[]): void {
  const { step, lows, highs } = peaks;
  const frames = channels[0]?.length ?? 0;
  for (let from = 0; from < frames;) {
    const run = Math.floor((start + from) / step);
    const to = Math.min(frames, (run + 1) * step - start);
    const isBegun = run * step < start;
    let low = isBegun ? lows[run]! : Infinity;
    let high = isBegun ? highs[run]! : -Infinity;
    for (const samples of channels) {
      for (let frame = from; frame < to; frame++) {
        const sample = samples[frame]!;
        if (sample < low) low = sample;
        if (sample > high) high = sample;
      }
    }
    lows[run] = low;
    highs[run] = high;
    from = to;
  }
}

export function pyramidOf(finest: Peaks): Pyramid {
  if (finest.lows.length <= NARROWING) return [finest];
  const coarser = silentPeaks(finest.lows.length * finest.step, finest.step * NARROWING);
  for (let run = 0; run < coarser.lows.length; run++) {
    const { low, high } = swingOfRuns(finest, run * NARROWING, (run + 1) * NARROWING);
    coarser.lows[run] = low;
    coarser.highs[run] = high;
  }
  return [finest, ...pyramidOf(coarser)];
}

/**
 * The swing of the frames `[from, to)`, at a cost that does not follow their number. It misses none
 * of them, and may take in a few on either side. Outside the sound, `low` is above `high`.
 */
export function swingIn(pyramid: Pyramid, from: number, to: number): Swing {
  const level = pyramid.findLast(({ step }) => step * 2 <= to - from) ?? pyramid[0];
  return swingOfRuns(level, Math.floor(from / level.step), Math.ceil(to / level.step));
}

function swingOfRuns({ lows, highs }: Peaks, from: number, to: number): Swing {
  let low = Infinity;
  let high = -Infinity;
  for (let run = Math.max(0, from); run < Math.min(to, lows.length); run++) {
    low = Math.min(low, lows[run]!);
    high = Math.max(high, highs[run]!);
  }
  return { low, high };
}
