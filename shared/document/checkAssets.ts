import { assetUses } from '../model/assetUses';
import type { ItemFields } from '../model/item';
import type { Project } from '../model/project';
import { Refusal } from '../model/Refusal';
import type { EndEvent } from '../model/sequence';

/** Refuses items and end events that use an asset which the project does not list. */
export function checkAssets(
  project: Pick<Project, 'assets'>,
  users: Iterable<ItemFields | EndEvent | undefined>,
): void {
  let ids: Set<string> | undefined;
  for (const user of users) {
    if (!user) continue;
    for (const { asset } of assetUses(user)) {
      ids ??= new Set(project.assets.map(({ id }) => id));
      if (!ids.has(asset)) throw new Refusal(`There is no asset “${asset}” in this project.`);
    }
  }
}
