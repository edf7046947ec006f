import type { Patch as ImmerPatch } from 'immer';
import { shiftedItem } from '../model/item';
import { copyOfPage, pageOf, slotOf, volumeOf, type ItemPage } from '../model/itemPages';
import type { Project } from '../model/project';
import type { Shift } from './shifts';

export type Patch = ImmerPatch | Shift;

type Container = Record<PropertyKey, unknown>;

/** The length of the path to a page: `items`, its volume, and its number there. */
const PAGE_DEPTH = 3;

/**
 * The project with the patches applied, sharing their values. Immer's own `applyPatches` clones
 * every value, which slows bulk edits and makes the untouched items of a page look changed.
 */
export function withPatches(project: Project, patches: readonly Patch[]): Project {
  const copies = new Set<unknown>();
  const writable = (value: unknown, isPage = false): Container => {
    if (copies.has(value)) return value as Container;
    const copy = isPage ? copyOfPage(value as ItemPage) : copyOf(value);
    copies.add(copy);
    return copy as Container;
  };

  const root = writable(project);
  const writableAt = (path: readonly PropertyKey[]): Container =>
    path.reduce((parent, step, at) => {
      const isPage = path[0] === 'items' && at + 1 === PAGE_DEPTH;
      return (parent[step] = writable(parent[step], isPage));
    }, root);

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
    const parent = writableAt(path.slice(0, -1));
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

function copyOf(value: unknown): unknown {
  return Array.isArray(value) ? value.slice() : { ...(value as Container) };
}
