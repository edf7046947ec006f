import type { Patch as ImmerPatch } from 'immer';
import { shiftedItem } from '../model/item';
import {
  copyOfPage,
  copyOfVolume,
  pageOf,
  slotOf,
  volumeOf,
  type ItemPage,
  type Volume,
} from '../model/itemPages';
import type { Project } from '../model/project';
import type { Shift } from './shifts';

export type Patch = ImmerPatch | Shift;

type Container = Record<PropertyKey, unknown>;

/** The lengths of the paths to these: `items`, a volume's number, and a page's number there. */
const DEPTHS = { volume: 2, page: 3 } as const;

/**
 * The project with the patches applied, sharing their values. Immer's own `applyPatches` clones
 * every value, which slows bulk edits and makes the untouched items of a page look changed.
 */
export function withPatches(project: Project, patches: readonly Patch[]): Project {
  const copies = new Set<unknown>();
  const root: Container = { ...project };

  const writableAt = (path: readonly PropertyKey[], depth = path.length): Container => {
    let parent = root;
    for (let at = 0; at < depth; at++) {
      const step = path[at]!;
      if (!copies.has(parent[step])) {
        copies.add((parent[step] = copyOf(parent[step], path[0] === 'items' ? at + 1 : undefined)));
      }
      parent = parent[step] as Container;
    }
    return parent;
  };

  const shift = ({ keys, by }: Shift): void => {
    let page: ItemPage = {};
    for (const key of keys) {
      // Neighbouring keys mostly share a page.
      if (page[slotOf(key)]?.key !== key) {
        page = writableAt(['items', volumeOf(key), pageOf(key)]) as ItemPage;
      }
      page[slotOf(key)] = shiftedItem(page[slotOf(key)]!, by);
    }
  };

  const change = ({ op, path, value }: ImmerPatch): void => {
    const parent = writableAt(path, path.length - 1);
    const last = path.at(-1)!;
    if (Array.isArray(parent) && op === 'add') parent.splice(Number(last), 0, value);
    else if (Array.isArray(parent) && op === 'remove') parent.splice(Number(last), 1);
    else if (op === 'remove') delete parent[last];
    else parent[last] = value;
  };

  for (const patch of patches) {
    if (patch.op === 'shift') shift(patch);
    else change(patch);
  }
  return root as unknown as Project;
}

function copyOf(value: unknown, depthInItems: number | undefined): unknown {
  if (depthInItems === DEPTHS.page) return copyOfPage(value as ItemPage);
  if (depthInItems === DEPTHS.volume) return copyOfVolume(value as Volume);
  return Array.isArray(value) ? value.slice() : { ...(value as Container) };
}
