import { z } from 'zod';
import { canLast, countOfItems, fieldsOf, type Item } from '../../model/item';
import { endOf, extentOf } from '../../timeline/span';
import { LATEST_TIME, type Micros } from '../../timeline/time';
import type { Edit } from '../Edit';
import { leadOf, withContentsSkipped } from '../nesting';
import { defineCommand, key, keys } from './defineCommand';

const offset = z
  .int()
  .min(0 - LATEST_TIME)
  .max(LATEST_TIME);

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
  { items: keys, edge: z.enum(['start', 'end']), by: offset },
  (edit, { edge, by, ...input }) => {
    const items = edit.items(input.items);
    for (const item of items.filter(canLast)) retime(edit, item, resized(item, edge, by));
    return `Resize ${countOfItems(items)}`;
  },
);

/** Stretches times and durations away from the earliest item, rounding halves up. */
export const scaleItems = defineCommand(
  { items: keys, factor: z.number().positive() },
  (edit, { factor, ...input }) => {
    const items = edit.items(input.items);
    const { from } = extentOf(items);
    const scale = (time: Micros): Micros => from + Math.round((time - from) * factor);
    for (const item of items) retime(edit, item, withEdges(item, scale));
    return `Scale ${countOfItems(items)}`;
  },
);

/**
 * The item with one edge moved. The edge stops at the other one, and at 0. A nested sequence stays
 * where it is in time, so the start also stops where that begins.
 */
export function resized(item: Item, edge: 'start' | 'end', by: Micros): Item {
  if (edge === 'end') return { ...item, duration: Math.max(0, item.duration + by) };
  const time = Math.max(0, item.time - leadOf(item), Math.min(item.time + by, endOf(item)));
  return { ...withContentsSkipped(item, time - item.time), time, duration: endOf(item) - time };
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
