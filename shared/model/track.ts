import { z } from 'zod';
import { audioTrackFields, clipSchema } from './clip';
import { cueSchema, cueTrackFields } from './cue';
import { curveTrackFields, keySchema } from './curve';
import { hexColour, id } from './fields';
import { noteSchema, noteTrackFields } from './note';

export const TRACK_HEIGHTS = { least: 32, most: 400 } as const;

const commonFields = {
  id: id.optional(),
  name: z.string().default(''),
  muted: z.boolean().default(false).describe('A muted track plays nothing.'),
  solo: z.boolean().default(false).describe('While any track is solo, only those play.'),
  locked: z.boolean().default(false).describe('The items of a locked track cannot be edited.'),
  colour: hexColour.optional(),
  height: z.int().min(TRACK_HEIGHTS.least).max(TRACK_HEIGHTS.most).optional(),
};

/** A track's fields that only the editor needs, and that sequence JSON leaves out. */
export const EDITOR_TRACK_FIELDS = ['solo', 'locked', 'colour', 'height'] as const;

/** Every kind of track. `blank` is a new item before anything is said of it. */
export const trackKinds = {
  cues: {
    settings: z.strictObject({ kind: z.literal('cues'), ...commonFields, ...cueTrackFields }),
    item: cueSchema,
    blank: { duration: 0, label: '' },
    noun: 'cue',
    defaultName: 'Cues',
  },
  curve: {
    settings: z.strictObject({ kind: z.literal('curve'), ...commonFields, ...curveTrackFields }),
    item: keySchema,
    blank: { ease: 'linear' },
    noun: 'key',
    defaultName: 'device:level',
  },
  notes: {
    settings: z.strictObject({ kind: z.literal('notes'), ...commonFields, ...noteTrackFields }),
    item: noteSchema,
    blank: { velocity: 96 },
    noun: 'note',
    defaultName: 'Notes',
  },
  audio: {
    settings: z.strictObject({ kind: z.literal('audio'), ...commonFields, ...audioTrackFields }),
    item: clipSchema,
    blank: { offset: 0, gain: 0, fadeIn: 0, fadeOut: 0 },
    noun: 'clip',
    defaultName: 'Audio',
  },
} as const;

export type TrackKind = keyof typeof trackKinds;

export const trackKindSchema = z.enum(Object.keys(trackKinds) as TrackKind[]);

export type TrackSettings<K extends TrackKind = TrackKind> = z.output<
  (typeof trackKinds)[K]['settings']
>;

/** Identifies a track while its project is open. It is not saved. */
export type TrackKey = number;

export type Track<K extends TrackKind = TrackKind> = Readonly<
  TrackSettings<K> & { key: TrackKey; colour: string }
>;

/** The tracks that play, given mute and solo. */
export function audibleTracks(tracks: readonly Track[]): Track[] {
  const anySolo = tracks.some((track) => track.solo);
  return tracks.filter((track) => !track.muted && (track.solo || !anySolo));
}
