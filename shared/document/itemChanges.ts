import type { Patch } from 'immer';
import type { Item } from '../model/item';
import type { Project } from '../model/project';

/** An item that was added (no `before`), removed (no `after`) or written anew. */
export interface ItemChange {
  readonly before: Item | undefined;
  readonly after: Item | undefined;
}

/** Reads off patches which items they touched. A patch holds one whole item or one whole page. */
export function itemChanges(
  before: Project,
  after: Project,
  patches: readonly Patch[],
): ItemChange[] {
  const changes: ItemChange[] = [];
  for (const { path } of patches) {
    if (path[0] !== 'items') continue;
    const oldPage = before.items[Number(path[1])];
    const newPage = after.items[Number(path[1])];
    const slots = path.length > 2 ? [path[2]] : Object.keys({ ...oldPage, ...newPage });
    for (const slot of slots) {
      const change = { before: oldPage?.[Number(slot)], after: newPage?.[Number(slot)] };
      if (change.before !== change.after) changes.push(change);
    }
  }
  return changes;
}
