import type { ItemFields } from '../../model/item';
import type { EndEvent } from '../../model/sequence';
import type { LooseSequence } from '../assembleProject';
import type { Path } from '../json/locate';

type List = [entries: readonly (ItemFields | EndEvent)[], path: Path];

/** Each track's items, and the end events, of the sequence at `path`. */
export function listsIn({ tracks, endEvents }: LooseSequence, path: Path): List[] {
  return [
    ...tracks.map(({ items }, at): List => [items, [...path, 'tracks', at, 'items']]),
    [endEvents, [...path, 'endEvents']],
  ];
}
