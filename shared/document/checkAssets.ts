import type { Asset } from '../model/asset';
import { assetUses } from '../model/assetUses';
import { Refusal } from '../model/Refusal';
import type { ItemWrites } from './writeItems';

/** Refuses writes that use an asset which the project does not list. */
export function checkAssets(assets: readonly Asset[], writes: ItemWrites): void {
  let ids: Set<string> | undefined;
  for (const item of writes.values()) {
    if (!item) continue;
    for (const { asset } of assetUses(item)) {
      ids ??= new Set(assets.map(({ id }) => id));
      if (!ids.has(asset)) throw new Refusal(`There is no asset “${asset}” in this project.`);
    }
  }
}
