import { z } from 'zod';
import { id, time } from './fields';

/** A place in another sequence. */
export const referenceFields = {
  sequence: id.describe('The id of another sequence.'),
  offset: time.default(0).describe('Seconds into that sequence at which to start.'),
};

const playAction = z
  .strictObject({ type: z.literal('play'), ...referenceFields })
  .describe('Plays another sequence, with its own loops, until the cue ends.');

/** What a cue does when it fires. Actions are data, never code. */
export const actionSchema = z.discriminatedUnion('type', [playAction]);

export type Action<Type extends string = string> = Extract<
  z.output<typeof actionSchema>,
  { type: Type }
>;
