import type { ProjectIndex } from '../document/ProjectIndex';
import type { AssetId } from '../model/asset';
import type { Item, ItemFields } from '../model/item';
import type { Sequence } from '../model/sequence';

export function assetOf(item: ItemFields): AssetId | undefined {
  return 'asset' in item ? item.asset : undefined;
}

/** The items of these sequences that use any asset. */
export function assetUsers(index: ProjectIndex, sequences: readonly Sequence[]): Item[] {
  return sequences
    .flatMap(({ tracks }) => tracks)
    .flatMap((track) => (track.kind === 'audio' ? index.itemsOn(track).slice() : []));
}

export function assetsUsedBy(index: ProjectIndex, sequences: readonly Sequence[]): Set<AssetId> {
  return new Set(assetUsers(index, sequences).flatMap((item) => assetOf(item) ?? []));
}

export function usersOfAsset(index: ProjectIndex, id: AssetId): Item[] {
  return assetUsers(index, index.project.sequences).filter((item) => assetOf(item) === id);
}
