import type { Item } from '../../shared/model/item';
import type { TrackKey } from '../../shared/model/track';
import { firstWhere } from '../../shared/timeline/firstWhere';
import type { Micros } from '../../shared/timeline/time';
import type { TimeIndex } from '../../shared/timeline/TimeIndex';

type Place = Pick<Item, 'track' | 'time' | 'key'>;

/**
 * Several tracks' items as one list, in the order in which they play: by time, then track, then
 * insertion. The list is never built, so reading it costs the rows read. Make another after an edit.
 */
export class ItemRows<Listed extends Item = Item> {
  readonly count: number;
  readonly #byTrack: ReadonlyMap<TrackKey, TimeIndex<Listed>>;
  readonly #tracks: readonly TimeIndex<Listed>[];

  /** `byTrack` has the tracks from the top. */
  constructor(byTrack: ReadonlyMap<TrackKey, TimeIndex<Listed>>) {
    this.#byTrack = byTrack;
    this.#tracks = [...byTrack.values()].filter((items) => items.size > 0);
    this.count = this.#tracks.reduce((count, items) => count + items.size, 0);
  }

  /** How many items start before `time`, which is the row of the first that does not. */
  countBefore(time: Micros): number {
    return this.#tracks.reduce((count, items) => count + items.rank(time), 0);
  }

  /** Undefined if the item is not in the list. */
  rowOf(place: Place): number | undefined {
    const { track, time, key } = place;
    const own = this.#byTrack.get(track);
    return own?.atRank(own.rank(time, key))?.key === key ? this.rowFor(place) : undefined;
  }

  /** The row that an item has, or would have if it were in the list. */
  rowFor({ track, time, key }: Place): number {
    let row = 0;
    let keyLimit = Infinity;
    for (const [other, items] of this.#byTrack) {
      row += items.rank(time, other === track ? key : keyLimit);
      if (other === track) keyLimit = -Infinity;
    }
    return row;
  }

  at(row: number): Listed | undefined {
    return this.slice(row, row + 1)[0];
  }

  /** The items from one row up to, and without, another. */
  slice(from: number, to: number): Listed[] {
    const ranks = this.#ranksAt(from);
    const candidates = this.#tracks.flatMap((items, place) =>
      items.slice(ranks[place], ranks[place]! + to - from),
    );
    // Sorting is stable, so items at one time stay in order of track and insertion.
    return candidates.sort((a, b) => a.time - b.time).slice(0, to - from);
  }

  /** How many of each track's items come before `row`. */
  #ranksAt(row: number): number[] {
    const latest = this.#tracks.reduce((end, items) => Math.max(end, items.end), 0);
    const time = firstWhere(latest, (candidate) => this.countBefore(candidate + 1) > row);
    let ties = row - this.countBefore(time);
    return this.#tracks.map((items) => {
      const before = items.rank(time);
      const taken = Math.min(ties, items.rank(time, Infinity) - before);
      ties -= taken;
      return before + taken;
    });
  }
}
