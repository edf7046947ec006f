import type { Item, ItemKey } from '../model/item';
import type { Micros } from '../timeline/time';
import type { ProjectIndex } from './ProjectIndex';
import type { ItemWrites } from './writeItems';

/** A patch that moves many items by one interval. It costs history and the wire only their keys. */
export interface Shift {
  readonly op: 'shift';
  readonly keys: readonly ItemKey[];
  readonly by: Micros;
}

const FEWEST_SHIFTED = 16;

/** Takes out of `writes` those that only move an item in time, along with many others. */
export function takeShifts(before: ProjectIndex, writes: ItemWrites): Shift[] {
  const keysByInterval = new Map<Micros, ItemKey[]>();
  for (const item of writes.values()) {
    const old = item && before.item(item.key);
    if (!old || !differsOnlyInTime(old, item)) continue;
    const keys = keysByInterval.get(item.time - old.time);
    if (keys) keys.push(item.key);
    else keysByInterval.set(item.time - old.time, [item.key]);
  }
  const shifts: Shift[] = [];
  for (const [by, keys] of keysByInterval) {
    if (keys.length < FEWEST_SHIFTED) continue;
    for (const key of keys) writes.delete(key);
    shifts.push({ op: 'shift', keys, by });
  }
  return shifts;
}

export function reversed(shift: Shift): Shift {
  return { ...shift, by: -shift.by };
}

function differsOnlyInTime(old: Item, item: Item): boolean {
  let field: keyof Item;
  for (field in item) if (field !== 'time' && item[field] !== old[field]) return false;
  for (field in old) if (!(field in item)) return false;
  return item.time !== old.time;
}
