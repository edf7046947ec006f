// Actions that hold the playhead for a person, or send it elsewhere.
import { z } from 'zod';
import { assetId } from './asset';
import { id, time } from './fields';

export const signalName = z.string().trim().min(1);

const targetFields = {
  sequence: id.optional().describe('The id of a sequence. Without it, the one that the cue is in.'),
  cue: id.optional().describe('The id of a cue in that sequence. Without it, the start.'),
};

const targetSchema = z.strictObject(targetFields);

/** Where a jump goes. */
export type Target = z.output<typeof targetSchema>;

const responseSchema = z.strictObject({ text: z.string().default(''), image: assetId.optional() });

export type Response = z.output<typeof responseSchema>;

export const pauseAction = z.strictObject({ type: z.literal('pause') }).describe('Holds until GO.');

export const waitAction = z
  .strictObject({
    type: z.literal('wait'),
    signal: signalName,
    timeout: time.optional().describe('Seconds after which playback goes on anyway.'),
    key: z.string().min(1).optional().describe('A key that gives the signal while this waits.'),
    button: z.string().optional().describe('The text of a button on the stage that gives it.'),
  })
  .describe('Holds until the signal comes.');

export const signalAction = z.strictObject({ type: z.literal('signal'), signal: signalName });

export const jumpAction = z.strictObject({ type: z.literal('jump'), ...targetFields });

export const menuAction = z
  .strictObject({
    type: z.literal('menu'),
    title: z.string().default(''),
    destinations: z
      .array(z.strictObject({ title: z.string().default(''), sequence: id }))
      .default([]),
  })
  .describe('Holds until a destination is chosen, plays that, and comes back.');

export const questionAction = z
  .strictObject({
    type: z.literal('question'),
    prompt: z.string().default(''),
    answer: responseSchema,
    distractors: z.array(responseSchema).default([]),
    seed: z.int().default(1).describe('Decides the order of the responses.'),
    practice: z.boolean().default(false).describe('A practice question is not scored.'),
    ifRight: targetSchema.optional(),
    ifWrong: targetSchema.optional(),
  })
  .describe('Holds until it has been answered.');

export const CRITERIA = ['cues', 'narration', 'destinations', 'evaluated', 'correct'] as const;

/** What must hold for a sequence to be complete. A custom criterion is met by a signal of its name. */
export const criterionSchema = z.union([z.enum(CRITERIA), z.strictObject({ custom: signalName })]);

export type Criterion = z.output<typeof criterionSchema>;
