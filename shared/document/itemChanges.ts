import type { Item } from '../model/item';
import { PAGE_SIZE, VOLUME_SIZE } from '../model/itemPages';
import type { Project } from '../model/project';

/** An item that was added (no `before`), removed (no `after`) or written anew. */
export interface ItemChange {
  readonly before: Item | undefined;
  readonly after: Item | undefined;
}

/** In order of key. The volumes and pages that the two states share are not read. */
export function itemChanges({ items: old }: Project, { items: now }: Project): ItemChange[] {
  const changes: ItemChange[] = [];
  for (const volume of Object.keys({ ...old, ...now }).map(Number)) {
    if (old[volume] === now[volume]) continue;
    for (let page = 0; page < VOLUME_SIZE; page++) {
      const oldPage = old[volume]?.[page];
      const newPage = now[volume]?.[page];
      if (oldPage === newPage) continue;
      for (let slot = 0; slot < PAGE_SIZE; slot++) {
        const before = oldPage?.[slot];
        const after = newPage?.[slot];
        if (before !== after) changes.push({ before, after });
      }
    }
  }
  return changes;
}
