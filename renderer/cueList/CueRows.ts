import type { Cue } from '../../shared/model/item';
import type { TrackKey } from '../../shared/model/track';
import { firstWhere } from '../../shared/timeline/firstWhere';
import type { Micros } from '../../shared/timeline/time';
import type { TimeIndex } from '../../shared/timeline/TimeIndex';

/** The cues of each track, from the top. */
export type CuesByTrack = ReadonlyMap<TrackKey, TimeIndex<Cue>>;

/**
 * Several tracks' cues as one list, in the order in which they play: by time, then track, then
 * insertion. The list is never built, so reading it costs the rows read. Make another after an edit.
 */
export class CueRows {
  readonly count: number;
  readonly #byTrack: CuesByTrack;
  readonly #tracks: readonly TimeIndex<Cue>[];

  constructor(byTrack: CuesByTrack) {
    this.#byTrack = byTrack;
    this.#tracks = [...byTrack.values()].filter((cues) => cues.size > 0);
    this.count = this.#tracks.reduce((count, cues) => count + cues.size, 0);
  }

  /** How many cues start before `time`, which is the row of the first that does not. */
  countBefore(time: Micros): number {
    return this.#tracks.reduce((count, cues) => count + cues.rank(time), 0);
  }

  /** Undefined if the cue is not in the list. */
  rowOf({ track, time, key }: Pick<Cue, 'track' | 'time' | 'key'>): number | undefined {
    const own = this.#byTrack.get(track);
    if (own?.atRank(own.rank(time, key))?.key !== key) return undefined;
    const place = this.#tracks.indexOf(own);
    return this.#tracks.reduce((row, cues, other) => {
      const keyLimit = other === place ? key : other < place ? Infinity : -Infinity;
      return row + cues.rank(time, keyLimit);
    }, 0);
  }

  at(row: number): Cue | undefined {
    return this.slice(row, row + 1)[0];
  }

  /** The cues from one row up to, and without, another. */
  slice(from: number, to: number): Cue[] {
    const ranks = this.#ranksAt(from);
    const candidates = this.#tracks.flatMap((cues, place) =>
      cues.slice(ranks[place], ranks[place]! + to - from),
    );
    // Sorting is stable, so cues at one time stay in order of track and insertion.
    return candidates.sort((a, b) => a.time - b.time).slice(0, to - from);
  }

  /** How many of each track's cues come before `row`. */
  #ranksAt(row: number): number[] {
    const latest = this.#tracks.reduce((end, cues) => Math.max(end, cues.end), 0);
    const time = firstWhere(latest, (candidate) => this.countBefore(candidate + 1) > row);
    let ties = row - this.countBefore(time);
    return this.#tracks.map((cues) => {
      const before = cues.rank(time);
      const taken = Math.min(ties, cues.rank(time, Infinity) - before);
      ties -= taken;
      return before + taken;
    });
  }
}
