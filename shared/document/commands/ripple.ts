// Edits that carry everything later along with them. Locked tracks stay where they are.
import { z } from 'zod';
import { micros } from '../../model/fields';
import { countOfItems, type ItemFields } from '../../model/item';
import { Refusal } from '../../model/Refusal';
import type { Sequence } from '../../model/sequence';
import type { Track } from '../../model/track';
import { endOf } from '../../timeline/span';
import { LATEST_TIME, type Micros } from '../../timeline/time';
import type { Edit } from '../Edit';
import { withContentsSkipped } from '../nesting';
import { cutClip } from './clips';
import { defineCommand, fields, key } from './defineCommand';
import { addChecked } from './items';
import { retime, withEdges } from './timing';

const stretch = { sequence: z.string(), time: micros, duration: micros };

/** Pushes the items at or after `time` later by `interval`, then adds an item in the gap. */
export const insertItem = defineCommand(
  {
    track: key,
    time: micros,
    interval: micros,
    fields: fields<ItemFields>(),
    push: z.enum(['track', 'sequence']),
  },
  (edit, { time, interval, push, ...input }) => {
    const track = edit.track(input.track);
    if (push === 'sequence') openGap(edit, edit.sequenceOf(track.key), time, interval, track);
    else makeRoom(edit, track, time, interval);
    const item = addChecked(edit, { ...input.fields, time }, track);
    edit.selection = { items: [item.key] };
    edit.announcement = { type: 'inserted', time, interval };
    return `Insert ${countOfItems([item])}`;
  },
);

/** Items at or after `time` move later, ranges that cross it grow, and clips are split. */
export const insertTime = defineCommand(stretch, (edit, { sequence, time, duration }) => {
  openGap(edit, edit.sequence(sequence), time, duration);
  edit.announcement = { type: 'inserted', time, interval: duration };
  return 'Insert time';
});

/**
 * Items within the stretch go, ranges that reach into it are trimmed, and later items move up.
 * A clip that spans it loses that stretch of its sound.
 */
export const removeTime = defineCommand(stretch, (edit, { time: from, duration, ...input }) => {
  const sequence = edit.sequence(input.sequence);
  const to = from + duration;
  const close = (time: Micros): Micros => Math.min(time, Math.max(from, time - duration));
  for (const track of unlockedTracks(sequence)) {
    for (const item of edit.before.itemsOn(track).touching(from, Infinity)) {
      const startsWithin = item.time >= from && item.time < to;
      const kept = startsWithin ? withContentsSkipped(item, to - item.time) : item;
      const spans = duration > 0 && item.time < from && endOf(item) > to;
      if (startsWithin && endOf(item) <= to) edit.remove(item);
      else if (spans && item.kind === 'audio') cutClip(edit, item, from, to, from);
      else retime(edit, item, withEdges(kept, close));
    }
  }
  moveBounds(edit, sequence, close);
  return 'Remove time';
});

/** `filled` is the track that gets an item in the gap. */
function openGap(edit: Edit, sequence: Sequence, at: Micros, length: Micros, filled?: Track): void {
  for (const track of unlockedTracks(sequence)) {
    if (track === filled) makeRoom(edit, track, at, length);
    else edit.pushLater(track, at, length);
    for (const item of edit.before.itemsOn(track).covering(at)) {
      if (item.time >= at || length === 0) continue;
      if (item.kind === 'audio') cutClip(edit, item, at, at, at + length);
      else retime(edit, item, { ...item, duration: item.duration + length });
    }
  }
  moveBounds(edit, sequence, (time) => (time >= at ? time + length : time));
}

/** Item by item, so that the new item is checked against their new places. */
function makeRoom(edit: Edit, track: Track, from: Micros, by: Micros): void {
  for (const item of edit.before.itemsOn(track).startingIn(from)) {
    retime(edit, item, { ...item, time: item.time + by });
  }
}

/** Keeps a fixed duration and the loop range around the same items. */
function moveBounds(edit: Edit, sequence: Sequence, map: (time: Micros) => Micros): void {
  const move = (time: Micros): Micros => {
    if (map(time) > LATEST_TIME) throw new Refusal('The sequence would become too long.');
    return map(time);
  };
  const draft = edit.draftOf(sequence);
  if (draft.duration !== undefined) draft.duration = move(draft.duration);
  if (draft.loopRange) {
    draft.loopRange.from = move(draft.loopRange.from);
    draft.loopRange.to = move(draft.loopRange.to);
    if (draft.loopRange.from === draft.loopRange.to) delete draft.loopRange;
  }
}

function unlockedTracks(sequence: Sequence): Track[] {
  return sequence.tracks.filter((track) => !track.locked);
}
