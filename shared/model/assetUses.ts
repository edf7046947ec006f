import type { Action } from './actions';
import type { AssetId } from './asset';
import type { Cue, ItemFields } from './item';
import { actionsOf } from './targets';

interface AssetUse {
  readonly asset: AssetId;
  /** From the item to the field that names the asset. */
  readonly path: readonly (string | number)[];
}

const NONE: readonly AssetUse[] = [];

/** A clip's sound, or the images that a cue shows. */
export function assetUses(item: ItemFields): readonly AssetUse[] {
  if ('asset' in item) return [{ asset: item.asset, path: ['asset'] }];
  if (!('actions' in item)) return NONE;
  return actionsOf(item).flatMap((action, at) => imagesIn(action, ['actions', at]));
}

/** The cue, with only the text of whatever showed that image. */
export function withoutImage(cue: Cue, asset: AssetId): Cue {
  const cleared = <T extends { image?: AssetId }>(picture: T): T => {
    const { image, ...rest } = picture;
    return image === asset ? (rest as T) : picture;
  };
  const actions = actionsOf(cue).map((action): Action => {
    if (action.type === 'show') return cleared(action);
    if (action.type !== 'question') return action;
    const { answer, distractors } = action;
    return { ...action, answer: cleared(answer), distractors: distractors.map(cleared) };
  });
  return { ...cue, actions };
}

function imagesIn(action: Action, path: AssetUse['path']): AssetUse[] {
  const use = ({ image }: { image?: AssetId }, ...within: AssetUse['path']): AssetUse[] =>
    image === undefined ? [] : [{ asset: image, path: [...path, ...within, 'image'] }];
  if (action.type === 'show') return use(action);
  if (action.type !== 'question') return [];
  const distractors = action.distractors.flatMap((one, at) => use(one, 'distractors', at));
  return [...use(action.answer, 'answer'), ...distractors];
}
