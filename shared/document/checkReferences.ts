import { dequal } from 'dequal/lite';
import type { Item } from '../model/item';
import type { Project } from '../model/project';
import { hasReferences, nestingProblem, referencesOf } from '../model/references';
import { Refusal } from '../model/Refusal';
import { titleOf } from '../model/sequence';
import type { ProjectIndex } from './ProjectIndex';
import type { ItemWrites } from './writeItems';

/** Refuses writes that would refer to no sequence, close a cycle, or nest too deep. */
export function checkReferences(
  before: ProjectIndex,
  after: Pick<Project, 'sequences'>,
  writes: ItemWrites,
): void {
  const written: Item[] = [];
  for (const item of writes.values()) if (item && hasReferences(item)) written.push(item);
  if (written.every((item) => refersAsBefore(item, before.item(item.key)))) return;

  const { sequences } = after;
  const owners = new Map(sequences.flatMap(({ id, tracks }) => tracks.map(({ key }) => [key, id])));
  // The search starts from the first entry, and so a cycle's path starts where the edit is.
  const edited = owners.get(written[0]!.track)!;
  const ids = [edited, ...sequences.map(({ id }) => id)];
  const graph = new Map(ids.map((id) => [id, new Set<string>()]));
  const kept = before.referrers.filter(({ key }) => !writes.has(key));
  for (const item of kept.concat(written)) {
    for (const target of referencesOf(item)) {
      if (!graph.has(target))
        throw new Refusal(`There is no sequence “${target}” in this project.`);
      graph.get(owners.get(item.track)!)?.add(target);
    }
  }
  const problem = nestingProblem(graph, (id) => titleOf(sequences.find((s) => s.id === id)!));
  if (problem) throw new Refusal(`${problem.message}.`);
}

function refersAsBefore(item: Item, old: Item | undefined): boolean {
  return old?.track === item.track && dequal(referencesOf(old), referencesOf(item));
}
