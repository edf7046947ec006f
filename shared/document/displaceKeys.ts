import type { ProjectIndex } from './ProjectIndex';
import type { ItemWrites } from './writeItems';

/**
 * A key that lands on another replaces it. Keys that arrive together all stay, so a jump made of
 * two keys at one time survives being moved or pasted.
 */
export function displaceKeys(before: ProjectIndex, writes: ItemWrites): void {
  for (const item of writes.values()) {
    if (item?.kind !== 'curve') continue;
    const old = before.item(item.key);
    if (old?.time === item.time && old.track === item.track) continue;
    for (const { key } of before.itemsOn(item.track).startingAt(item.time)) {
      if (!writes.has(key)) writes.set(key, undefined);
    }
  }
}
