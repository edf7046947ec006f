import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import type { Item } from '../../shared/model/item';
import type { Sequence } from '../../shared/model/sequence';
import type { Track, TrackKind } from '../../shared/model/track';
import { TimeIndex } from '../../shared/timeline/TimeIndex';
import { ItemRows } from './ItemRows';
import { itemName } from './itemText';

type OfKind<K extends TrackKind> = Extract<Item, { kind: K }>;

/**
 * The items of a kind, or of all kinds, with `search` in their track's name, or else in a cue's
 * label or data, a note's pitch or a clip's sound.
 */
export function findItems<K extends TrackKind>(
  index: ProjectIndex,
  sequence: Sequence,
  kind: K | undefined,
  search = '',
): ItemRows<OfKind<K>> {
  const wanted = folded(search.trim());
  const matches = (text = ''): boolean => folded(text).includes(wanted);
  const isFound = (item: Item): boolean =>
    matches(itemName(index, item)) || (item.kind === 'cues' && matches(item.data));
  const foundOn = (track: Track): TimeIndex<Item> => {
    const items: TimeIndex<Item> = index.itemsOn(track);
    if (matches(track.name)) return items;
    return new TimeIndex(track.kind === 'curve' ? [] : items.slice().filter(isFound));
  };
  const tracks = sequence.tracks.filter((track) => !kind || track.kind === kind);
  return new ItemRows(
    new Map(tracks.map((track) => [track.key, foundOn(track) as TimeIndex<OfKind<K>>])),
  );
}

/** Without case or accents. Capitals, because they make "ß" meet "ss" and "ς" meet "σ". */
function folded(text: string): string {
  const isPlain = !/[^ -~]/.test(text);
  return (isPlain ? text : text.normalize('NFKD').replace(/\p{Mn}/gu, '')).toUpperCase();
}
