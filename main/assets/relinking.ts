import path from 'node:path';
import type { AssetLinks } from '../../shared/assets/AssetLinks';
import { placesOfNeighbour, tailsOf } from '../../shared/assets/paths';
import type { Asset } from '../../shared/model/asset';
import { firstFound, locateAsset, resolveName } from './locate';
import { relativeName } from './relativeName';

/** New paths for an asset that has turned up at `file`, and for missing ones that this leads to. */
export async function relinked(links: AssetLinks, asset: Asset, file: string): Promise<Asset[]> {
  const from = resolveName(links.assetFolder, asset.path);
  const found = new Map([[file, asset.id]]);
  for (const other of links.assets) {
    const located = await locateAsset(links, other);
    if (other.id === asset.id || located.isFound) continue;
    const place = await firstFound(path.dirname(file), placesOfNeighbour(located.path, from));
    // Two assets of one name from different folders are not the same file.
    if (place && !found.has(place)) found.set(place, other.id);
  }
  return [...found].map(([place, id]) => ({ id, path: relativeName(links.assetFolder, place) }));
}

/**
 * The assets' paths from another folder. Each is the file of its name there, or else the file that
 * it was. A missing one is also looked for by the endings of its path.
 */
export function rebased(links: AssetLinks, folder: string): Promise<Asset[]> {
  return Promise.all(
    links.assets.map(async (asset) => {
      const old = await locateAsset(links, asset);
      const names = [asset.path, ...(old.isFound ? [] : tailsOf(asset.path))];
      const file = (await firstFound(folder, names)) ?? old.path;
      return { id: asset.id, path: relativeName(folder, file) };
    }),
  );
}
