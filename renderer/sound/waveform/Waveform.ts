import { SECOND, type Micros } from '../../../shared/timeline/time';
import { CloseUps, type ReadFrames } from './CloseUps';
import { swingIn, type Swing } from './peaks';
import type { Scan } from './scan';

/** The look of a sound file at every zoom. */
export class Waveform {
  readonly duration: Micros;
  readonly #scan: Scan;
  readonly #closeUps: CloseUps;

  constructor(scan: Scan, read: ReadFrames) {
    this.duration = scan.duration;
    this.#scan = scan;
    this.#closeUps = new CloseUps(read);
  }

  /**
   * The swing in each of `count` columns, the first beginning `from` into the file. Columns too
   * narrow for the scan are rough until their samples have been read; then the reader runs again.
   */
  columns(from: Micros, width: Micros, count: number): Swing[] {
    const { pyramid, sampleRate } = this.#scan;
    const first = (from / SECOND) * sampleRate;
    const frames = (width / SECOND) * sampleRate;
    const end = Math.min(first + count * frames, (this.duration / SECOND) * sampleRate);
    const closeUp = frames < pyramid[0].step ? this.#closeUps.of(first, end) : undefined;
    return Array.from({ length: count }, (_, column) => {
      const start = first + column * frames;
      const exact = start < end ? closeUp?.(start, start + frames) : undefined;
      return exact ?? swingIn(pyramid, start, start + frames);
    });
  }
}
