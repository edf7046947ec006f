import path from 'node:path';
import type { AssetLinks } from '../../shared/assets/AssetLinks';
import { ASSET_EXTENSIONS, assetKindOf } from '../../shared/assets/assetTypes';
import type { Asset } from '../../shared/model/asset';
import { Refusal } from '../../shared/model/Refusal';
import { unusedName } from '../../shared/model/unusedName';
import { locate, locateAsset } from './locate';
import { realPath, relativeName } from './relativeName';

/** An asset for each file: the one that is listed for it, or else a new one. */
export async function nameAssets(links: AssetLinks, files: readonly string[]): Promise<Asset[]> {
  const known = new Map<string, Asset>();
  for (const asset of links.assets)
    known.set(realPath((await locateAsset(links, asset)).path), asset);
  const ids = links.assets.map(({ id }) => id);
  const assets: Asset[] = [];
  for (const file of files) {
    await checkAssetFile(file);
    const asset = known.get(realPath(file)) ?? {
      id: unusedName(path.parse(file).name, ids, '-'),
      path: relativeName(links.assetFolder, file),
    };
    known.set(realPath(file), asset);
    ids.push(asset.id);
    assets.push(asset);
  }
  return assets;
}

/** Refuses a file that cannot be an asset. */
export async function checkAssetFile(file: string): Promise<void> {
  const refuse = (cause: string): Refusal => new Refusal(`${file}: cannot be an asset: ${cause}.`);
  if (!assetKindOf(file))
    throw refuse(`its name must end in one of .${ASSET_EXTENSIONS.join(', .')}`);
  if (path.sep === '/' && file.includes('\\')) {
    throw refuse('its path holds a backslash, which a project takes to divide folders');
  }
  const located = await locate(file);
  if (!located.isFound) throw refuse(located.cause);
}
