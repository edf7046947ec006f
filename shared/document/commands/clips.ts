import { micros } from '../../model/fields';
import { countOfItems, fieldsOf, type Clip, type Item } from '../../model/item';
import { Refusal } from '../../model/Refusal';
import type { Micros } from '../../timeline/time';
import { crosses, partAfter, partBefore } from '../clipParts';
import type { Edit } from '../Edit';
import { defineCommand, keys } from './defineCommand';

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
