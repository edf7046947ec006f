import { z } from 'zod';
import { assetId, nameOfAsset } from '../../model/asset';
import { micros } from '../../model/fields';
import { countOfItems, fieldsOf, type Clip, type Item } from '../../model/item';
import { Refusal } from '../../model/Refusal';
import { endOf } from '../../timeline/span';
import type { Micros } from '../../timeline/time';
import { crosses, partAfter, partBefore } from '../clipParts';
import type { Edit } from '../Edit';
import { defineCommand, key, keys } from './defineCommand';
import { addChecked } from './items';
import { appendTrack } from './tracks';

const sound = z.strictObject({ asset: assetId, duration: micros });

/** Lays sounds end to end on `track`, or else on a new last track named after the first. */
export const placeClips = defineCommand(
  {
    sequence: z.string(),
    track: key.optional(),
    time: micros,
    sounds: z.array(sound).min(1).readonly(),
  },
  (edit, { sequence, sounds, ...input }) => {
    const first = edit.draft.assets.find(({ id }) => id === sounds[0]!.asset);
    if (!first) throw new Refusal('That asset is no longer in the project.');
    const track =
      input.track === undefined
        ? appendTrack(edit, edit.sequence(sequence), 'audio', nameOfAsset(first))
        : edit.track(input.track);
    if (track.kind !== 'audio') throw new Refusal(`A clip cannot go on “${track.name}”.`);
    const clips: Item[] = [];
    for (const { asset, duration } of sounds) {
      const time = clips.length > 0 ? endOf(clips.at(-1)!) : input.time;
      clips.push(addChecked(edit, { asset, time, duration }, track));
    }
    edit.selection = { items: clips.map((clip) => clip.key) };
    return `Place ${countOfItems(clips)}`;
  },
);

/** Cuts in two those of the items that are clips across `time`, and selects the later parts. */
export const splitClips = defineCommand({ items: keys, time: micros }, (edit, { items, time }) => {
  const clips = edit
    .items(items)
    .filter((item): item is Clip => item.kind === 'audio' && crosses(item, time));
  if (clips.length === 0) throw new Refusal('To split a clip, put the playhead inside it.');
  edit.selection = { items: clips.map((clip) => cutClip(edit, clip, time, time, time).key) };
  return `Split ${countOfItems(clips)}`;
});

/** Ends the clip at `from`, and returns a new one at `resumesAt` with what it held from `to` on. */
export function cutClip(edit: Edit, clip: Clip, from: Micros, to: Micros, resumesAt: Micros): Item {
  edit.replace(clip, partBefore(clip, from));
  const rest = { ...fieldsOf(partAfter(clip, to)), id: undefined, time: resumesAt };
  return edit.add(rest, edit.track(clip.track));
}
