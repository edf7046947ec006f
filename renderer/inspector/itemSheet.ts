import { countOfItems, type Item } from '../../shared/model/item';
import type { Track, TrackKind } from '../../shared/model/track';
import { cueActions } from './actions/cueActions';
import { clipProperties } from './clipProperties';
import { cueProperties } from './cueProperties';
import { keyProperties } from './keyProperties';
import { noteProperties } from './noteProperties';
import { placementProperties } from './placementProperties';
import { shared, type Property, type Sheet, type Source } from './Sheet';
import { lockedText } from './trackSheet';

const PROPERTIES: { [K in TrackKind]: (source: Source, items: readonly Item<K>[]) => Property[] } =
  {
    cues: cueProperties,
    curve: keyProperties,
    audio: clipProperties,
    notes: noteProperties,
  };

/** `items` are in order of time, and `tracks` are the ones that they are on. */
export function itemSheet(source: Source, items: readonly Item[], tracks: readonly Track[]): Sheet {
  const kind = shared(tracks, (track) => track.kind);
  const locked = lockedText(tracks);
  return {
    subject: `${items.length} items from ${items[0]?.key}`,
    title: countOfItems(items),
    note: locked && `${locked} Unlock it to make changes.`,
    isReadOnly: locked !== undefined,
    properties: kind ? propertiesOf(kind, source, items) : placementProperties(source, items),
    lists: items.every((item) => item.kind === 'cues') ? [cueActions(source, items)] : [],
  };
}

function propertiesOf<K extends TrackKind>(
  kind: K,
  source: Source,
  items: readonly Item<K>[],
): Property[] {
  return PROPERTIES[kind](source, items);
}
