import type { Cue } from '../model/item';
import type { TimeIndex } from '../timeline/TimeIndex';
import { IdRuns, type IdRun } from './idRuns';

/** The ids of a sequence's complete cues. It only grows, which lets copies share their storage. */
export class CueSet implements Iterable<string> {
  /** Each id's place in the order of adding. Those from `#size` on belong to other copies. */
  #places = new Map<string, number>();
  #ids: string[] = [];
  #size = 0;
  readonly #runs = new IdRuns();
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
    if (this.#ids.length > this.#size) {
      this.#ids = this.#ids.slice(0, this.#size);
      this.#places = new Map(this.#ids.map((own, place) => [own, place]));
    }
    this.#ids.push(id);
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

  /** Works only on the cues that were added since the last call. */
  runs(): readonly IdRun[] {
    for (const id of this.#ids.slice(this.#runs.size, this.#size)) this.#runs.add(id);
    return this.#runs.runs;
  }

  /** Costs the same however many cues there are. */
  copy(): CueSet {
    const copy = new CueSet();
    copy.#places = this.#places;
    copy.#ids = this.#ids;
    copy.#size = this.#size;
    copy.#checked = new Map(this.#checked);
    copy.#checkedEdition = this.#checkedEdition;
    return copy;
  }

  [Symbol.iterator](): Iterator<string> {
    return this.#ids.slice(0, this.#size).values();
  }
}
