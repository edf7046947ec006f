import type { AssetLinks } from '../../shared/assets/AssetLinks';
import { isAbsoluteAnywhere, tailsOf, withForwardSlashes } from '../../shared/assets/paths';
import type { Asset } from '../../shared/model/asset';
import { firstFound, resolveName, spellingOnDisk } from './locate';
import { NO_FOLDER, realFolderOf, relativeName } from './relativeName';

/**
 * Makes the links that were read from `file` independent of it, so that they hold wherever the
 * project is next saved. `linksFor` is the way back.
 */
export async function anchorLinks(file: string, links: AssetLinks): Promise<AssetLinks> {
  if (links.assets.length === 0 && links.assetFolder === NO_FOLDER) {
    return { assetFolder: NO_FOLDER, assets: [] };
  }
  const assetFolder = await anchorFolder(realFolderOf(file), links.assetFolder);
  const assets = await Promise.all(links.assets.map((asset) => anchorAsset(assetFolder, asset)));
  return { assetFolder, assets };
}

/** An absolute path from another computer may still end in the right names, as may an asset's. */
async function anchorFolder(home: string, folder: string): Promise<string> {
  for (const name of [folder, ...(isAbsoluteAnywhere(folder) ? tailsOf(folder) : [])]) {
    const found = await spellingOnDisk(resolveName(home, name));
    if (found) return found;
  }
  return resolveName(home, folder);
}

async function anchorAsset(folder: string, { id, path }: Asset): Promise<Asset> {
  const found = isAbsoluteAnywhere(path) && (await firstFound(folder, [path, ...tailsOf(path)]));
  return { id, path: found ? relativeName(folder, found) : withForwardSlashes(path) };
}
