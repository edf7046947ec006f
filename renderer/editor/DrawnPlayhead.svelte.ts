import type { Micros } from '../../shared/timeline/time';

const LISTING_INTERVAL_MS = 100;

interface Source {
  readonly isPlaying: boolean;
  now(): Micros;
}

/** The playhead as the window shows it: read afresh on every frame for as long as it plays. */
export class DrawnPlayhead {
  position: Micros = $state(0);
  listedPosition: Micros = $state(0);

  readonly #source: Source;
  #frame = 0;
  #listedAt = 0;

  constructor(source: Source) {
    this.#source = source;
  }

  /** Only an animation frame passes its time; any other change is listed at once. */
  readonly draw = (frameTime?: number): void => {
    cancelAnimationFrame(this.#frame);
    this.position = this.#source.now();
    if (frameTime === undefined || frameTime - this.#listedAt >= LISTING_INTERVAL_MS) {
      this.#listedAt = frameTime ?? this.#listedAt;
      this.listedPosition = this.position;
    }
    if (this.#source.isPlaying) this.#frame = requestAnimationFrame(this.draw);
  };
}
