import { z } from 'zod';
import { DROP_FRAME_RATES, frameOfTimecode } from '../timeline/timecode';
import { cueContentFields } from './cue';
import { id, time } from './fields';
import { criterionSchema } from './flow';
import { mapSchema } from './map';
import { stageSchema } from './stage';
import type { Track } from './track';

export const ENDLESS = -1;

export const frameRateSchema = z.union([z.number().min(1).max(240), z.enum(DROP_FRAME_RATES)], {
  error: 'must be a number from 1 to 240, "29.97df" or "59.94df"',
});

const timeBaseSchema = z
  .strictObject({
    frameRate: frameRateSchema.default(30),
    startTimecode: z.string().default('00:00:00:00').describe('The timecode shown at time 0.'),
    tempo: z.number().min(1).max(1000).default(120).describe('Beats a minute, for the grid.'),
    beatsPerBar: z.int().min(1).max(64).default(4),
  })
  .refine((base) => frameOfTimecode(base.startTimecode, base.frameRate) !== undefined, {
    path: ['startTimecode'],
    error: 'must be a timecode that exists at the frame rate, such as "01:00:00:00"',
  });

const loopRangeSchema = z
  .strictObject({ from: time, to: time })
  .refine(({ from, to }) => from < to, { path: ['to'], error: 'must be later than its start' });

const endEventSchema = z
  .strictObject(cueContentFields)
  .refine(({ actions }) => !actions?.some(({ type }) => type === 'play'), {
    path: ['actions'],
    error: 'must not play a sequence, which takes a cue with a duration',
  })
  .refine(({ actions }) => !actions?.some(({ type }) => type === 'show'), {
    path: ['actions'],
    error: 'must not show anything, which takes a cue',
  });

/** A sequence apart from its tracks. */
export const sequenceSettingsSchema = z.strictObject({
  id: id.optional(),
  name: z.string().default(''),
  duration: time.optional().describe('Seconds. Without it, the latest end of any item.'),
  loops: z
    .int()
    .refine((count) => count >= 1 || count === ENDLESS, 'must be at least 1, or -1 for endless')
    .default(1)
    .describe('How many passes to play, or -1 for endless.'),
  sampleRate: z
    .number()
    .min(1)
    .max(1000)
    .default(60)
    .describe('How many times a second curves are sampled while playing.'),
  timeBase: timeBaseSchema.prefault({}),
  stage: stageSchema.prefault({}),
  map: mapSchema.optional(),
  completion: z
    .array(criterionSchema)
    .default([])
    .describe('Without any, it is complete once it has played to its end.'),
  resumes: z.boolean().default(false).describe('Starts from where it was last left.'),
  loopRange: loopRangeSchema.optional().describe('The stretch that rehearsal repeats.'),
  endEvents: z.array(endEventSchema).default([]).describe('Fire once, after the last pass.'),
});

/** A sequence's fields that only the editor needs, and that sequence JSON leaves out. */
export const EDITOR_SEQUENCE_FIELDS = ['loopRange'] as const;

export type SequenceSettings = z.output<typeof sequenceSettingsSchema>;

export type EndEvent = z.output<typeof endEventSchema>;

export type SequenceId = string;

export type Sequence = Readonly<SequenceSettings & { id: SequenceId; tracks: readonly Track[] }>;

/** What to call a sequence or an output, even one that has no name. */
export function titleOf({ id, name }: Pick<Sequence, 'id' | 'name'>): string {
  return name || id;
}

/** Infinity for endless. */
export function passesOf({ loops }: Pick<Sequence, 'loops'>): number {
  return loops === ENDLESS ? Infinity : loops;
}
