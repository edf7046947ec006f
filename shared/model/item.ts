import type { z } from 'zod';
import type { Micros } from '../timeline/time';
import { valueProblem } from './curve';
import { trackKinds, type TrackKey, type TrackKind, type TrackSettings } from './track';

/** Identifies an item while its project is open, and rises in order of insertion. Not saved. */
export type ItemKey = number;

/** What an item's schema describes: the item apart from where it is kept. */
export type ItemFields<K extends TrackKind = TrackKind> = z.output<(typeof trackKinds)[K]['item']>;

interface Placement<K> {
  key: ItemKey;
  track: TrackKey;
  /** The kind of its track. */
  kind: K;
  id: string;
  duration: Micros;
}

export type Item<K extends TrackKind = TrackKind> = {
  [Kind in K]: Readonly<ItemFields<Kind> & Placement<Kind>>;
}[K];

export type Cue = Item<'cues'>;

/** A key of a curve; not to be confused with the `key` by which any item is kept. */
export type Key = Item<'curve'>;

export type Note = Item<'notes'>;

export type Clip = Item<'audio'>;

/** Puts fields on a track. Without an id of its own, the item takes its key as one. */
export function placeItem(
  fields: ItemFields,
  key: ItemKey,
  track: { readonly key: TrackKey; readonly kind: TrackKind },
): Item {
  const placement = { key, track: track.key, kind: track.kind, id: '', time: 0, duration: 0 };
  return Object.assign(placement, fields, { id: fields.id ?? String(key) }) as Item;
}

/**
 * The item, so much later. Items come in too many shapes for a spread to be quick, so this names
 * the fields that they all have and looks up only the rest.
 */
export function shiftedItem(item: Item, by: Micros): Item {
  const { key, track, kind, id, time, duration } = item;
  const copy: Record<string, unknown> = { key, track, kind, id, time: time + by, duration };
  for (const field in item) if (!isCommonField(field)) copy[field] = item[field as keyof Item];
  return copy as Item;
}

function isCommonField(field: string): boolean {
  switch (field) {
    case 'key':
    case 'track':
    case 'kind':
    case 'id':
    case 'time':
    case 'duration':
      return true;
    default:
      return false;
  }
}

/** The reverse of `placeItem`. */
export function fieldsOf(item: Item): ItemFields {
  const { shape } = trackKinds[item.kind].item;
  return Object.fromEntries(Object.entries(item).filter(([name]) => name in shape)) as ItemFields;
}

/** Whether items of this kind can be given a duration. */
export function canLast({ kind }: { readonly kind: TrackKind }): boolean {
  return 'duration' in trackKinds[kind].item.shape;
}

/** Why valid fields do not suit this track, worded to follow the field's name. */
export function misfit(
  fields: ItemFields,
  track: TrackSettings,
): { field: string; cause: string } | undefined {
  const cause =
    track.kind === 'curve' && 'value' in fields && valueProblem(fields.value, track.parameter);
  return cause ? { field: 'value', cause } : undefined;
}

/** "cue", "3 cues", or "5 items" where kinds are mixed. */
export function countOfItems(items: readonly { readonly kind: TrackKind }[]): string {
  const kind = items[0]?.kind;
  const isUniform = kind !== undefined && items.every((item) => item.kind === kind);
  const noun = isUniform ? trackKinds[kind].noun : 'item';
  return items.length === 1 ? noun : `${items.length.toLocaleString('en')} ${noun}s`;
}

/** Groups items by their track, passing over gaps in the list. */
export function byTrack(items: readonly (Item | undefined)[]): Map<TrackKey, Item[]> {
  const groups = new Map<TrackKey, Item[]>();
  for (const item of items) {
    if (!item) continue;
    const group = groups.get(item.track);
    if (group) group.push(item);
    else groups.set(item.track, [item]);
  }
  return groups;
}
