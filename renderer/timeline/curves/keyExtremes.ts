import type { Key } from '../../../shared/model/item';
import type { Tally } from '../../../shared/timeline/spanTree';
import type { TimeIndex } from '../../../shared/timeline/TimeIndex';

const EXTREMES: Tally<Key, Key[]> = {
  empty: () => [],
  addSpan: widen,
  addTotal: (extremes, others) => others.forEach((key) => widen(extremes, key)),
};

/** The lowest key and the highest, if any, from one rank up to, and without, another. */
export function keyExtremes(keys: TimeIndex<Key>, from?: number, to?: number): Key[] {
  return keys.total(EXTREMES, from, to);
}

function widen(extremes: Key[], key: Key): void {
  if (!extremes[0] || key.value < extremes[0].value) extremes[0] = key;
  if (!extremes[1] || key.value > extremes[1].value) extremes[1] = key;
}
