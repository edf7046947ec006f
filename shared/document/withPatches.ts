import type { Patch } from 'immer';
import type { Project } from '../model/project';

type Container = Record<PropertyKey, unknown>;

/**
 * The project with Immer's patches applied, sharing their values. Immer's own `applyPatches` clones
 * every value, which slows bulk edits and makes the untouched items of a page look changed.
 */
export function withPatches(project: Project, patches: readonly Patch[]): Project {
  const copies = new Set<unknown>();
  const writable = (value: unknown): Container => {
    if (copies.has(value)) return value as Container;
    const copy = Array.isArray(value) ? value.slice() : { ...(value as Container) };
    copies.add(copy);
    return copy as Container;
  };

  const root = writable(project);
  for (const { op, path, value } of patches) {
    let parent = root;
    for (const step of path.slice(0, -1)) parent = parent[step] = writable(parent[step]);
    const last = path.at(-1)!;
    if (Array.isArray(parent) && op === 'add') parent.splice(Number(last), 0, value);
    else if (Array.isArray(parent) && op === 'remove') parent.splice(Number(last), 1);
    else if (op === 'remove') delete parent[last];
    else parent[last] = value;
  }
  return root as unknown as Project;
}
