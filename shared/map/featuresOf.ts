import type { ProjectIndex } from '../document/ProjectIndex';
import type { Cue, Item, Note } from '../model/item';
import type { Sequence } from '../model/sequence';

export type MappedItem = (Cue | Note) & { readonly feature: NonNullable<Note['feature']> };

/** The sequence's items that have a place on the map. */
export function featuresOf(index: ProjectIndex, { tracks }: Sequence): MappedItem[] {
  return tracks.flatMap((track) => index.itemsOn(track).where(isMapped).slice() as MappedItem[]);
}

function isMapped(item: Item): item is MappedItem {
  return 'feature' in item && item.feature !== undefined;
}
