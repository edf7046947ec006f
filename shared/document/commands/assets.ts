import { z } from 'zod';
import { usersOfAsset } from '../../assets/usage';
import { assetId, assetSchema, type Asset, type AssetId } from '../../model/asset';
import { usesAsset, withoutImage } from '../../model/assetUses';
import { Refusal } from '../../model/Refusal';
import type { Edit } from '../Edit';
import { defineCommand } from './defineCommand';

export const assetList = z.array(assetSchema).readonly();

const RELINK_LABELS = {
  relink: 'Relink assets',
  collect: 'Collect assets',
  folder: 'Change asset folder',
} as const;

export const addAssets = defineCommand({ assets: assetList }, (edit, { assets }) => {
  const { length } = listAssets(edit, assets);
  return length === 1 ? 'Add asset' : `Add ${length} assets`;
});

/** Gives assets new paths, and the project a new asset folder if one is given. */
export const relinkAssets = defineCommand(
  {
    assets: assetList,
    assetFolder: z.string().min(1).optional(),
    reason: z.enum(['relink', 'collect', 'folder']),
  },
  (edit, { assets, assetFolder, reason }) => {
    for (const { id, path } of assets) edit.draft.assets[placeOf(edit, id)]!.path = path;
    if (assetFolder !== undefined) edit.draft.assetFolder = assetFolder;
    return RELINK_LABELS[reason];
  },
);

/** Its clips go with it, and cues that showed it no longer do. Its file stays. */
export const deleteAsset = defineCommand({ asset: assetId }, (edit, { asset }) => {
  edit.draft.assets.splice(placeOf(edit, asset), 1);
  for (const user of usersOfAsset(edit.before, asset)) {
    if (!('key' in user)) continue;
    if (user.kind === 'cues') edit.replace(user, withoutImage(user, asset));
    else edit.remove(user);
  }
  for (const sequence of edit.before.project.sequences) {
    if (!sequence.endEvents.some((event) => usesAsset(event, asset))) continue;
    edit.draftOf(sequence).endEvents = sequence.endEvents.map((event) =>
      withoutImage(event, asset),
    );
  }
  return 'Delete asset';
});

/** Adds those that the project does not list yet, and returns them. */
export function listAssets(edit: Edit, assets: readonly Asset[]): Asset[] {
  return assets.filter((asset) => {
    const listed = edit.draft.assets.find(({ id }) => id === asset.id);
    if (listed && listed.path !== asset.path) {
      throw new Refusal(`Another asset already has the id “${asset.id}”.`);
    }
    if (!listed) edit.draft.assets.push(asset);
    return !listed;
  });
}

function placeOf(edit: Edit, asset: AssetId): number {
  const place = edit.before.project.assets.findIndex(({ id }) => id === asset);
  if (place < 0) throw new Refusal('That asset is no longer in the project.');
  return place;
}
