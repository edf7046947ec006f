import { clamp } from '../../shared/timeline/time';

/** The most that speed is bent to keep in step: three and a half cents. */
const MOST_BEND = 0.002;

/** A stretch of an asset, `[from, to)`, played in `frames`. All count the context's frames. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly frames: number;
}

/** Cuts an asset into stretches that join exactly, and steers them to where they should be. */
export class Tape {
  readonly #rate: number;
  #frame: number;
  #position: number | undefined;

  constructor(firstFrame: number, rate: number) {
    this.#frame = firstFrame;
    this.#rate = rate;
  }

  /** The frame at which the next stretch is played. */
  get frame(): number {
    return this.#frame;
  }

  /** `origin` is the frame at which, by the latest reckoning, the asset's start is played. */
  next(frames: number, origin: number): Stretch {
    const from = this.#position ?? Math.round((this.#frame - origin) * this.#rate);
    this.#frame += frames;
    const length = frames * this.#rate;
    const error = (this.#frame - origin) * this.#rate - (from + length);
    const most = length * MOST_BEND + 1;
    const to = Math.round(from + length + clamp(error, -most, most));
    this.#position = to;
    return { from, to, frames };
  }
}
