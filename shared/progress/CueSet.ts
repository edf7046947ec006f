import type { Cue } from '../model/item';
import type { TimeIndex } from '../timeline/TimeIndex';

/** The ids of a sequence's complete cues. It only grows, which lets copies share their storage. */
export class CueSet implements Iterable<string> {
  /** Each id's place in the order of adding. Those from `#size` on belong to other copies. */
  #places = new Map<string, number>();
  #size = 0;
  /** For each track, how many of its first cues are known to be here. */
  #checked = new Map<TimeIndex<Cue>, number>();
  #checkedEdition: object | undefined;

  constructor(ids: Iterable<string> = []) {
    for (const id of ids) this.add(id);
  }

  get size(): number {
    return this.#size;
  }

  has(id: string): boolean {
    return (this.#places.get(id) ?? Infinity) < this.#size;
  }

  /** Says whether it was new. */
  add(id: string): boolean {
    if (this.has(id)) return false;
    const isSharedNext = this.#places.get(id) === this.#size;
    if (!isSharedNext && this.#places.size > this.#size) {
      this.#places = new Map([...this.#places].slice(0, this.#size));
    }
    this.#places.set(id, this.#size++);
    return true;
  }

  /** Carries on from the last call, for as long as `edition` says that the cues are the same. */
  hasAll(cues: TimeIndex<Cue>, edition: object): boolean {
    if (edition !== this.#checkedEdition) this.#checked.clear();
    this.#checkedEdition = edition;
    let rank = this.#checked.get(cues) ?? 0;
    while (rank < cues.size && this.has(cues.atRank(rank)!.id)) rank++;
    this.#checked.set(cues, rank);
    return rank === cues.size;
  }

  /** Costs the same however many cues there are. */
  copy(): CueSet {
    const copy = new CueSet();
    copy.#places = this.#places;
    copy.#size = this.#size;
    copy.#checked = new Map(this.#checked);
    copy.#checkedEdition = this.#checkedEdition;
    return copy;
  }

  [Symbol.iterator](): Iterator<string> {
    return [...this.#places.keys()].slice(0, this.#size).values();
  }
}
