import type { AssetLinks } from '../../shared/assets/AssetLinks';
import { isAbsoluteAnywhere } from '../../shared/assets/paths';
import { NO_FOLDER, realFolderOf, relativeName } from './relativeName';

/** An open project's links, as they are to be written in `file`. */
export function linksFor(file: string, { assetFolder, assets }: AssetLinks): AssetLinks {
  const home = realFolderOf(file);
  const folder = assetFolder === NO_FOLDER ? home : assetFolder;
  return {
    assetFolder: relativeName(home, folder),
    assets: assets.map(({ id, path }) => ({
      id,
      path: isAbsoluteAnywhere(path) ? relativeName(folder, path) : path,
    })),
  };
}
