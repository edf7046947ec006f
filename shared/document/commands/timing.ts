import { z } from 'zod';
import { micros } from '../../model/fields';
import { canLast, countOfItems, fieldsOf, type Item } from '../../model/item';
import { endOf, extentOf } from '../../timeline/span';
import { LATEST_TIME, type Micros } from '../../timeline/time';
import type { Edit } from '../Edit';
import { skippedLengthOf, withContentsSkipped } from '../nesting';
import { defineCommand, key, keys } from './defineCommand';

const offset = z
  .int()
  .min(0 - LATEST_TIME)
  .max(LATEST_TIME);

/** A clip that was trimmed to nothing could not be found again. */
const SHORTEST_CLIP: Micros = 1000;

/** How long sound files are, by asset. The project does not know: whoever has read them says. */
const soundLengths = z.record(z.string(), micros);

export type SoundLengths = z.output<typeof soundLengths>;

const movement = {
  items: keys,
  by: offset,
  /** Items on a `from` track go to its `to` track; the others stay on theirs. */
  tracks: z
    .array(z.strictObject({ from: key, to: key }))
    .readonly()
    .optional(),
};

type Movement = z.output<z.ZodObject<typeof movement>>;

export const moveItems = defineCommand(movement, (edit, input) => {
  const items = edit.items(input.items);
  const move = movedItem(input);
  for (const item of items) retime(edit, item, move(item));
  return `Move ${countOfItems(items)}`;
});

/** Adds moved copies of the items, and selects the copies. */
export const duplicateItems = defineCommand(movement, (edit, input) => {
  const copies = edit
    .items(input.items)
    .map(movedItem(input))
    .map((moved) => edit.add({ ...fieldsOf(moved), id: undefined }, edit.track(moved.track)));
  edit.selection = { items: copies.map((copy) => copy.key) };
  return `Duplicate ${countOfItems(copies)}`;
});

export const resizeItems = defineCommand(
  { items: keys, edge: z.enum(['start', 'end']), by: offset, lengths: soundLengths.optional() },
  (edit, { edge, by, lengths, ...input }) => {
    const items = edit.items(input.items);
    for (const item of items.filter(canLast)) retime(edit, item, resized(item, edge, by, lengths));
    return `Resize ${countOfItems(items)}`;
  },
);

/** Stretches times and durations away from the earliest item, rounding halves up. Clips only move. */
export const scaleItems = defineCommand(
  { items: keys, factor: z.number().positive() },
  (edit, { factor, ...input }) => {
    const items = edit.items(input.items);
    const { from } = extentOf(items);
    const scale = (time: Micros): Micros => from + Math.round((time - from) * factor);
    for (const item of items) {
      const scaled = withEdges(item, scale);
      retime(edit, item, item.kind === 'audio' ? { ...item, time: scaled.time } : scaled);
    }
    return `Scale ${countOfItems(items)}`;
  },
);

/**
 * The item with one edge moved. The edge stops at the other one, and at 0. A nested sequence or a
 * sound stays where it is in time, so the start also stops where that begins, and a clip's end
 * stops where its sound does.
 */
export function resized(
  item: Item,
  edge: 'start' | 'end',
  by: Micros,
  lengths: SoundLengths = {},
): Item {
  const shortest = item.kind === 'audio' ? Math.min(SHORTEST_CLIP, item.duration) : 0;
  if (edge === 'end') {
    const duration = Math.min(item.duration + by, longestOf(item, lengths));
    return { ...item, duration: Math.max(shortest, duration) };
  }
  const latest = endOf(item) - shortest;
  const time = Math.max(0, item.time - skippedLengthOf(item), Math.min(item.time + by, latest));
  return { ...withContentsSkipped(item, time - item.time), time, duration: endOf(item) - time };
}

/** The longest that an item can last before it runs out of sound. */
export function longestOf(item: Item, lengths: SoundLengths): Micros {
  if (item.kind !== 'audio' || !Object.hasOwn(lengths, item.asset)) return Infinity;
  return Math.max(0, lengths[item.asset]! - item.offset);
}

/** The item with its start and its end each sent through `map`. */
export function withEdges(item: Item, map: (time: Micros) => Micros): Item {
  const time = map(item.time);
  return { ...item, time, duration: map(endOf(item)) - time };
}

/** Writes the item only if its place has changed, so that a drag to nowhere is no edit. */
export function retime(edit: Edit, item: Item, moved: Item): void {
  const isSamePlace =
    moved.time === item.time && moved.duration === item.duration && moved.track === item.track;
  if (!isSamePlace) edit.replace(item, moved);
}

/** Returns a function that gives an item as the movement leaves it. */
export function movedItem({ by, tracks = [] }: Omit<Movement, 'items'>): (item: Item) => Item {
  const destinations = new Map(tracks.map(({ from, to }) => [from, to]));
  return (item) => ({
    ...item,
    time: item.time + by,
    track: destinations.get(item.track) ?? item.track,
  });
}
