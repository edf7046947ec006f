import { dequal } from 'dequal/lite';
import { z } from 'zod';
import { actionsRelabelled } from '../../model/captions';
import { countOfItems, fieldsOf, placeItem, type Item, type ItemFields } from '../../model/item';
import { checked } from '../../model/problems';
import { trackKinds, type Track } from '../../model/track';
import type { Edit } from '../Edit';
import { claimFreeIds } from './claimFreeIds';
import { defineCommand, fields, key, keys } from './defineCommand';

const newItem = z.strictObject({ track: key, fields: fields<ItemFields>() });

/** Adds items and selects them. Fields that are left out take their defaults. */
export const addItems = defineCommand(
  { items: z.array(newItem).min(1).readonly(), verb: z.enum(['Add', 'Paste']).optional() },
  (edit, { items, verb = 'Add' }) => {
    const claimId = verb === 'Paste' ? claimFreeIds(edit) : undefined;
    const added = items.map((item) => {
      const track = edit.track(item.track);
      return addChecked(edit, item.fields, track, claimId?.(item.fields.id, track));
    });
    edit.selection = { items: added.map((item) => item.key) };
    return `${verb} ${countOfItems(added)}`;
  },
);

/** Gives every item the same new values, and puts them on `track` if that is given. */
export const changeItems = defineCommand(
  { items: keys, changes: fields<ItemFields>(), track: key.optional() },
  (edit, { changes, ...input }) => {
    const items = edit.items(input.items);
    for (const item of items) change(edit, item, changes, input.track);
    return `Change ${countOfItems(items)}`;
  },
);

/** Gives each item new values of its own, as one step. */
export const changeEachItem = defineCommand(
  {
    items: z
      .array(z.strictObject({ item: key, changes: fields<ItemFields>() }))
      .min(1)
      .readonly(),
    verb: z.enum(['Change', 'Move', 'Transpose', 'Quantise']).optional(),
  },
  (edit, { verb = 'Change', ...input }) => {
    const changes = new Map(input.items.map((entry) => [entry.item, entry.changes]));
    const items = edit.items([...changes.keys()]);
    for (const item of items) change(edit, item, changes.get(item.key)!);
    return `${verb} ${countOfItems(items)}`;
  },
);

export const deleteItems = defineCommand(
  { items: keys, verb: z.enum(['Delete', 'Cut']).optional() },
  (edit, { verb = 'Delete', ...input }) => {
    const items = edit.items(input.items);
    for (const item of items) edit.remove(item);
    edit.selection = { items: [] };
    return `${verb} ${countOfItems(items)}`;
  },
);

/** Adds an item from fields that have not been checked yet. It gets a new id, unless given `id`. */
export function addChecked(
  edit: Edit,
  given: Partial<ItemFields>,
  track: Track,
  id?: string,
): Item {
  const { item: schema, noun, blank } = trackKinds[track.kind];
  return edit.add(checked(schema, { ...blank, ...given, id }, noun), track);
}

function change(edit: Edit, item: Item, changes: Partial<ItemFields>, track = item.track): void {
  const { item: schema, noun } = trackKinds[item.kind];
  const label = 'label' in changes ? changes.label : undefined;
  const captions = item.kind === 'cues' &&
    label !== undefined && { actions: actionsRelabelled(item, label) };
  const merged = checked(schema, { ...fieldsOf(item), ...captions, ...changes, id: item.id }, noun);
  const changed = placeItem(merged, item.key, { key: track, kind: item.kind });
  if (!dequal(item, changed)) edit.replace(item, changed);
}
