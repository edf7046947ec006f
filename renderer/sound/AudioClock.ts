import { clamp, MILLISECOND, type Micros } from '../../shared/timeline/time';

const READINGS = 15;
/** A smaller difference is taken for noise. */
const SLACK: Micros = MILLISECOND / 2;
/** The fastest that the offset glides, as a fraction of the time that passes. */
const GLIDE = 0.001;

/** A greater difference is no drift but a dropout or another device, and is made up at once. */
export const CLOCK_JUMP: Micros = 4 * MILLISECOND;

/** Ties a sound card's clock to the playback clock, from readings that jitter and drift. */
export class AudioClock {
  #readings: number[] = [];
  #offset: number | undefined;
  #readAt: Micros = 0;

  /**
   * Takes the news that `audioTime` was heard at `clockTime`. Returns what to add to a time on the
   * playback clock to get the audio time that is heard then.
   */
  read(audioTime: Micros, clockTime: Micros): number {
    this.#readings = [...this.#readings, audioTime - clockTime].slice(-READINGS);
    const median = this.#readings.toSorted((a, b) => a - b)[this.#readings.length >> 1]!;
    const offset = this.#offset ?? median;
    const error = median - offset;
    const most = GLIDE * Math.max(0, clockTime - this.#readAt);
    const glide = clamp(error - clamp(error, -SLACK, SLACK), -most, most);
    this.#readAt = clockTime;
    return (this.#offset = Math.abs(error) > CLOCK_JUMP ? median : offset + glide);
  }
}
