import type { ProjectIndex } from '../../../shared/document/ProjectIndex';
import type { Key } from '../../../shared/model/item';
import type { TimeIndex } from '../../../shared/timeline/TimeIndex';

const BLOCK = 64;

type Extremes = readonly [lowest: Key, highest: Key];

const built = new WeakMap<TimeIndex<Key>, { of: object; extremes: KeyExtremes }>();

/** Finds the lowest and the highest of a run of keys by whole blocks, without reading every key. */
export class KeyExtremes {
  readonly all: Extremes | undefined;
  readonly #keys: readonly Key[];
  readonly #blocks: Extremes[] = [];

  /** Built once after each edit, and only for the tracks that are drawn. */
  static of(keys: TimeIndex<Key>, { project }: ProjectIndex): KeyExtremes {
    const known = built.get(keys);
    if (known?.of === project.items) return known.extremes;
    const extremes = new KeyExtremes(keys.slice());
    built.set(keys, { of: project.items, extremes });
    return extremes;
  }

  private constructor(keys: readonly Key[]) {
    this.#keys = keys;
    for (let rank = 0; rank + BLOCK <= keys.length; rank += BLOCK) {
      this.#blocks.push(this.between(rank, rank + BLOCK));
    }
    this.all = keys.length > 0 ? this.between(0, keys.length) : undefined;
  }

  /** From one rank up to, and without, a higher one. */
  between(from: number, to: number): Extremes {
    let lowest = this.#keys[from]!;
    let highest = lowest;
    for (let rank = from; rank < to;) {
      const isWhole = rank % BLOCK === 0 && rank + BLOCK <= to;
      const block = isWhole ? this.#blocks[rank / BLOCK] : undefined;
      const low = block?.[0] ?? this.#keys[rank]!;
      const high = block?.[1] ?? low;
      if (low.value < lowest.value) lowest = low;
      if (high.value > highest.value) highest = high;
      rank += block ? BLOCK : 1;
    }
    return [lowest, highest];
  }
}
