import { actionsOf, type Action } from './actions';
import type { AssetId } from './asset';
import type { Cue, ItemFields } from './item';
import type { EndEvent } from './sequence';

interface AssetUse {
  readonly asset: AssetId;
  /** From the item to the field that names the asset. */
  readonly path: readonly (string | number)[];
}

const NONE: readonly AssetUse[] = [];

/** A clip's sound, or the images that a cue or an end event shows. */
export function assetUses(item: ItemFields | EndEvent): readonly AssetUse[] {
  if ('asset' in item) return [{ asset: item.asset, path: ['asset'] }];
  if (!('actions' in item)) return NONE;
  return actionsOf(item).flatMap((action, at) => imagesIn(action, ['actions', at]));
}

export function usesAsset(item: ItemFields | EndEvent, id: AssetId): boolean {
  return assetUses(item).some(({ asset }) => asset === id);
}

/** The cue or end event, with only the text of whatever showed that image. */
export function withoutImage<Holder extends Cue | EndEvent>(
  holder: Holder,
  asset: AssetId,
): Holder {
  if (!usesAsset(holder, asset)) return holder;
  const cleared = <T extends { image?: AssetId }>(picture: T): T => {
    const { image, ...rest } = picture;
    return image === asset ? (rest as T) : picture;
  };
  const actions = actionsOf(holder).map((action): Action => {
    if (action.type === 'show') return cleared(action);
    if (action.type !== 'question') return action;
    const { answer, distractors } = action;
    return { ...action, answer: cleared(answer), distractors: distractors.map(cleared) };
  });
  return { ...holder, actions };
}

function imagesIn(action: Action, path: AssetUse['path']): AssetUse[] {
  const use = ({ image }: { image?: AssetId }, ...within: AssetUse['path']): AssetUse[] =>
    image === undefined ? [] : [{ asset: image, path: [...path, ...within, 'image'] }];
  if (action.type === 'show') return use(action);
  if (action.type !== 'question') return [];
  const distractors = action.distractors.flatMap((one, at) => use(one, 'distractors', at));
  return [...use(action.answer, 'answer'), ...distractors];
}
