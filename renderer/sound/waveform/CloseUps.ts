import { SvelteMap } from 'svelte/reactivity';
import { pyramidOf, silentPeaks, swingIn, writePeaks, type Pyramid, type Swing } from './peaks';

export type ReadFrames = (from: number, to: number) => Promise<readonly Float32Array[]>;

const TILE_FRAMES = 2 ** 16;
/** A tile holds the start of the next too, so that any column lies within one tile. */
const OVERLAP = 512;
/** Tiles are let go once they have been out of view for this long while others were read. */
const KEPT_MS = 2000;

/** A file's real samples, read a tile at a time for the stretches that are looked at closely. */
export class CloseUps {
  readonly #read: ReadFrames;
  /** A tile that could not be read is kept as undefined, so that it is not asked for over and over. */
  readonly #tiles = new SvelteMap<number, Pyramid | undefined>();
  readonly #wantedAt = new Map<number, number>();
  #isReading = false;

  constructor(read: ReadFrames) {
    this.#read = read;
  }

  /** Asks for the frames `[from, to)`. Returns a function that gives swings within those that are here. */
  of(from: number, to: number): (from: number, to: number) => Swing | undefined {
    const tiles = new Map<number, Pyramid | undefined>();
    for (let tile = Math.max(0, tileOf(from)); tile <= tileOf(to); tile++) {
      tiles.set(tile, this.#tiles.get(tile));
      this.#wantedAt.set(tile, performance.now());
    }
    if (!this.#isReading) void this.#readWanted();
    return (start, end) => {
      const pyramid = tiles.get(tileOf(start));
      const origin = tileOf(start) * TILE_FRAMES;
      // One frame more joins each column to the next.
      return pyramid && swingIn(pyramid, start - origin, end - origin + 1);
    };
  }

  /** The most recently wanted come first, so that a quick scroll leaves no queue to wait for. */
  async #readWanted(): Promise<void> {
    this.#isReading = true;
    for (let tile = this.#nextWanted(); tile !== undefined; tile = this.#nextWanted()) {
      this.#tiles.set(tile, await this.#readTile(tile).catch(() => undefined));
      this.#forgetUnseen();
    }
    this.#isReading = false;
  }

  async #readTile(tile: number): Promise<Pyramid> {
    const peaks = silentPeaks(TILE_FRAMES + OVERLAP, 1);
    writePeaks(peaks, 0, await this.#read(tile * TILE_FRAMES, (tile + 1) * TILE_FRAMES + OVERLAP));
    return pyramidOf(peaks);
  }

  #nextWanted(): number | undefined {
    const unread = [...this.#wantedAt].filter(([tile]) => !this.#tiles.has(tile));
    return unread.sort(([, a], [, b]) => b - a)[0]?.[0];
  }

  #forgetUnseen(): void {
    const latest = Math.max(...this.#wantedAt.values());
    for (const [tile, wantedAt] of this.#wantedAt) {
      if (latest - wantedAt < KEPT_MS) continue;
      this.#wantedAt.delete(tile);
      this.#tiles.delete(tile);
    }
  }
}

function tileOf(frame: number): number {
  return Math.floor(frame / TILE_FRAMES);
}
