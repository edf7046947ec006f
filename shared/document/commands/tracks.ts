import { dequal } from 'dequal/lite';
import { castDraft } from 'immer';
import { z } from 'zod';
import { isNumeric } from '../../model/curve';
import { fieldsOf } from '../../model/item';
import { checked } from '../../model/problems';
import { Refusal } from '../../model/Refusal';
import type { Sequence } from '../../model/sequence';
import {
  trackKinds,
  trackKindSchema,
  type Track,
  type TrackKey,
  type TrackKind,
  type TrackSettings,
} from '../../model/track';
import { nextTrackColour } from '../../model/trackColours';
import { unusedName } from '../../model/unusedName';
import { formatClock } from '../../timeline/timeText';
import { refuseIfLocked, type Edit } from '../Edit';
import { firstClash, isExclusive } from '../exclusiveTracks';
import { defineCommand, fields, key, keys } from './defineCommand';
import { refitKeys } from './refitKeys';

const position = z.int().min(0);

/** The verb for a change to one setting: when it is set, and when it is cleared. */
const CHANGE_VERBS: Readonly<Record<string, readonly [string, string]>> = {
  name: ['Rename', 'Rename'],
  colour: ['Colour', 'Colour'],
  height: ['Resize', 'Resize'],
  muted: ['Mute', 'Unmute'],
  solo: ['Solo', 'Unsolo'],
  locked: ['Lock', 'Unlock'],
};

/** Adds a track, at the bottom unless a position is given, and selects it. */
export const addTrack = defineCommand(
  {
    sequence: z.string(),
    kind: trackKindSchema,
    position: position.optional(),
    settings: fields<TrackSettings>().optional(),
  },
  (edit, { kind, ...input }) => {
    const sequence = edit.sequence(input.sequence);
    const track = checkedTrack(newTrack(sequence, kind, edit.takeKey()), input.settings ?? {});
    place(edit, sequence, track, input.position ?? sequence.tracks.length);
    return 'Add track';
  },
);

export const changeTracks = defineCommand(
  { tracks: keys, changes: fields<TrackSettings>() },
  (edit, { tracks, changes }) => {
    for (const track of tracks.map((trackKey) => edit.track(trackKey))) {
      const changed = checkedTrack(track, changes);
      if (dequal(changed, track)) continue;
      if (isExclusive(changed) && !isExclusive(track)) refuseIfClashing(edit, track);
      if (track.kind === 'curve' && changed.kind === 'curve') refitKeys(edit, track, changed);
      const sequence = edit.sequenceOf(track.key);
      edit.draftOf(sequence).tracks[sequence.tracks.indexOf(track)] = castDraft(changed);
    }
    const [[name, value] = [], ...others] = Object.entries(changes);
    const verbs = name !== undefined && others.length === 0 ? CHANGE_VERBS[name] : undefined;
    return `${verbs?.[value ? 0 : 1] ?? 'Change'} ${countOfTracks(tracks)}`;
  },
);

/** `position` is where the track ends up, counted from the top. */
export const moveTrack = defineCommand({ track: key, position }, (edit, input) => {
  const track = edit.track(input.track);
  const sequence = edit.sequenceOf(track.key);
  const tracks = sequence.tracks.filter((other) => other !== track);
  tracks.splice(input.position, 0, track);
  if (!dequal(tracks, sequence.tracks)) edit.draftOf(sequence).tracks = castDraft(tracks);
  return 'Move track';
});

export const duplicateTrack = defineCommand({ track: key }, (edit, input) => {
  const track = edit.track(input.track);
  const sequence = edit.sequenceOf(track.key);
  const name = unusedName(track.name, namesIn(sequence));
  const copy = checkedTrack({ ...track, key: edit.takeKey() }, { name, id: undefined });
  place(edit, sequence, copy, sequence.tracks.indexOf(track) + 1);
  for (const item of edit.before.itemsOn(track))
    edit.add({ ...fieldsOf(item), id: undefined }, copy);
  return 'Duplicate track';
});

export const clearTracks = defineCommand({ tracks: keys }, (edit, { tracks }) => {
  for (const track of tracks) empty(edit, edit.track(track));
  edit.announcement = { type: 'cleared' };
  return `Clear ${countOfTracks(tracks)}`;
});

export const deleteTracks = defineCommand({ tracks: keys }, (edit, { tracks }) => {
  for (const track of new Set(tracks)) {
    empty(edit, edit.track(track));
    const drafts = edit.draftOf(edit.sequenceOf(track)).tracks;
    const place = drafts.findIndex((draft) => draft.key === track);
    drafts.splice(place, 1);
  }
  edit.selection = { tracks: [], items: [] };
  return `Delete ${countOfTracks(tracks)}`;
});

/** Adds a last track for a command to put items on. The selection stays. */
export function appendTrack(edit: Edit, sequence: Sequence, kind: TrackKind, name?: string): Track {
  const draft = edit.draftOf(sequence);
  const track = newTrack(draft, kind, edit.takeKey(), name);
  draft.tracks.push(castDraft(track));
  return track;
}

/** A track with a name and a colour that set it apart from the sequence's others. */
export function newTrack(sequence: Sequence, kind: TrackKind, key: TrackKey, name?: string): Track {
  const { settings, defaultName } = trackKinds[kind];
  return {
    ...settings.parse({ kind }),
    name: unusedName(name ?? defaultName, namesIn(sequence)),
    colour: nextTrackColour(sequence.tracks),
    key,
  };
}

/** The track with the changes made. Its key and kind stay, and it keeps a colour. */
function checkedTrack({ key, ...settings }: Track, changes: Partial<TrackSettings>): Track {
  const { kind } = settings;
  const merged = checked(trackKinds[kind].settings, { ...settings, ...changes, kind }, 'track');
  if (merged.kind === 'curve' && merged.wave && !isNumeric(merged.parameter)) {
    throw new Refusal('A wave needs a parameter that is a number or an angle.');
  }
  return { ...merged, key, colour: merged.colour ?? settings.colour };
}

function place(edit: Edit, sequence: Sequence, track: Track, at: number): void {
  edit.draftOf(sequence).tracks.splice(at, 0, castDraft(track));
  edit.selection = { tracks: [track.key], items: [] };
}

function empty(edit: Edit, track: Track): void {
  refuseIfLocked(track);
  for (const item of edit.before.itemsOn(track)) edit.remove(item);
}

function refuseIfClashing(edit: Edit, track: Track): void {
  const clash = firstClash(edit.before.itemsOn(track).slice());
  if (!clash) return;
  throw new Refusal(
    `“${track.name}” cannot be exclusive: it has two cues at ${formatClock(clash.time)}.`,
  );
}

function namesIn(sequence: Sequence): string[] {
  return sequence.tracks.map((track) => track.name);
}

function countOfTracks(tracks: readonly unknown[]): string {
  const { size } = new Set(tracks);
  return size === 1 ? 'track' : `${size} tracks`;
}
