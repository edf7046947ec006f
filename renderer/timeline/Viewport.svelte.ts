import type { Track, TrackKey } from '../../shared/model/track';
import { clamp, HOUR, LATEST_TIME, SECOND, type Micros } from '../../shared/timeline/time';
import { rowsOf } from './rows';

/** Pixels left of time 0, so that a cue there shows whole. */
const GUTTER = 10;
const SPANS = { shortest: SECOND / 100, longest: 20_000 * HOUR, empty: 30 * SECOND } as const;
/** The share of the view that is left free beside something brought into it. */
const MARGIN = 0.08;

/** Which stretch of time and which tracks are in view. `x` counts from the left of the lanes. */
export class Viewport {
  width = $state(800);
  height = $state(400);
  scrollTop = $state(0);
  #from: Micros = $state(0);
  #span: Micros = $state(SPANS.empty);

  /** Microseconds per pixel. */
  readonly resolution: number = $derived(this.#span / Math.max(1, this.width - GUTTER));

  /** The mapping as it stands, in plain numbers: a redraw asks it thousands of times. */
  readonly scale: TimeScale = $derived.by(() => {
    const { from, width, resolution } = this;
    return {
      width,
      resolution,
      xOf: (time) => GUTTER + (time - from) / resolution,
      timeAt: (x) => Math.round(from + (x - GUTTER) * resolution),
    };
  });

  get from(): Micros {
    return this.#from;
  }

  get to(): Micros {
    return this.#from + this.#span;
  }

  xOf(time: Micros): number {
    return this.scale.xOf(time);
  }

  /** Negative in the gutter. */
  timeAt(x: number): Micros {
    return this.scale.timeAt(x);
  }

  shows(time: Micros): boolean {
    return time >= this.from && time <= this.to;
  }

  show(from: Micros, span: Micros = this.#span): void {
    this.#span = clamp(span, SPANS.shortest, SPANS.longest);
    this.#from = clamp(from, 0, LATEST_TIME);
  }

  panBy(pixels: number): void {
    this.show(this.#from + pixels * this.resolution);
  }

  /** Zooms in by `factor`, keeping the time under `x` where it is. */
  zoom(factor: number, x: number): void {
    const span = clamp(this.#span / factor, SPANS.shortest, SPANS.longest);
    const offset = (x - GUTTER) * this.resolution;
    this.show(this.#from + offset * (1 - span / this.#span), span);
  }

  /** Shows everything up to `end`, with room for a last label. */
  fit(end: Micros): void {
    this.show(0, end > 0 ? end * (1 + 1.5 * MARGIN) : SPANS.empty);
  }

  reveal(time: Micros): void {
    if (!this.shows(time))
      this.show(time - this.#span * (time < this.from ? MARGIN : 1 - 2 * MARGIN));
  }

  /** Turns the page, so that `time` is near the left. */
  turnTo(time: Micros): void {
    this.show(time - (this.#span * MARGIN) / 2);
  }

  revealTrack(tracks: readonly Track[], key: TrackKey): void {
    const row = rowsOf(tracks).find(({ track }) => track.key === key);
    if (row) this.scrollTop = clamp(this.scrollTop, row.top + row.height - this.height, row.top);
  }
}

/** What drawing and hit-testing need of a viewport. */
export type TimeScale = Pick<Viewport, 'width' | 'resolution' | 'xOf' | 'timeAt'>;
