import { z } from 'zod';
import { assetKindOf } from '../../assets/assetTypes';
import { assetId, nameOfAsset, type Asset } from '../../model/asset';
import { micros } from '../../model/fields';
import { countOfItems, type Item, type ItemFields } from '../../model/item';
import { Refusal } from '../../model/Refusal';
import { showAction } from '../../model/stage';
import type { Track, TrackKind } from '../../model/track';
import type { Micros } from '../../timeline/time';
import { defineCommand, key } from './defineCommand';
import { addChecked } from './items';
import { appendTrack } from './tracks';

const placing = z.strictObject({ asset: assetId, duration: micros });

/**
 * Lays sounds end to end as clips, and images as cues that show them. Each kind starts at `time`:
 * on `track` if that can hold it, or else on a new last track named after the first.
 */
export const placeAssets = defineCommand(
  {
    sequence: z.string(),
    track: key.optional(),
    time: micros,
    assets: z.array(placing).min(1).readonly(),
  },
  (edit, { sequence, assets, ...place }) => {
    const aimedAt = place.track === undefined ? undefined : edit.track(place.track);
    const items: Item[] = [];
    const nextPlaces = new Map<TrackKind, { track: Track; time: Micros }>();
    for (const { asset: id, duration } of assets) {
      const asset = edit.draft.assets.find((one) => one.id === id);
      if (!asset) throw new Refusal('That asset is no longer in the project.');
      const kind = trackKindFor(asset.path);
      const { track, time } = nextPlaces.get(kind) ?? {
        track:
          aimedAt?.kind === kind
            ? aimedAt
            : appendTrack(edit, edit.sequence(sequence), kind, nameOfAsset(asset)),
        time: place.time,
      };
      items.push(addChecked(edit, { ...fieldsThatUse(asset), time, duration }, track));
      nextPlaces.set(kind, { track, time: time + duration });
    }
    edit.selection = { items: items.map((item) => item.key) };
    return `Place ${countOfItems(items)}`;
  },
);

export function trackKindFor(path: string): 'cues' | 'audio' {
  return assetKindOf(path) === 'image' ? 'cues' : 'audio';
}

/** Those of a cue that shows the image, or of a clip that plays the sound. */
export function fieldsThatUse(asset: Asset): Partial<ItemFields> {
  return trackKindFor(asset.path) === 'cues'
    ? { label: nameOfAsset(asset), actions: [showAction.parse({ type: 'show', image: asset.id })] }
    : { asset: asset.id };
}
