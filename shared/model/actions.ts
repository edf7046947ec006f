import { z } from 'zod';
import { id, time } from './fields';
import {
  jumpAction,
  menuAction,
  pauseAction,
  questionAction,
  signalAction,
  waitAction,
} from './flow';
import { midiChannel, midiNumber, oscAddress, outputId } from './output';
import { showAction } from './stage';

/** A place in another sequence. */
export const referenceFields = {
  sequence: id.describe('The id of another sequence.'),
  offset: time.default(0).describe('Seconds into that sequence at which to start.'),
};

const playAction = z
  .strictObject({ type: z.literal('play'), ...referenceFields })
  .describe('Plays another sequence, with its own loops, until the cue ends.');

const oscArgument = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('int'), value: z.int32() }),
  z.strictObject({ type: z.literal('float'), value: z.number() }),
  z.strictObject({
    type: z.literal('string'),
    value: z.string().refine((text) => !text.includes('\0'), 'must not hold a null character'),
  }),
  z.strictObject({ type: z.literal('bool'), value: z.boolean() }),
]);

const when = z
  .enum(['begin', 'end'])
  .default('begin')
  .describe('Which end of a range sends it. A point sends both kinds at once.');

const oscAction = z.strictObject({
  type: z.literal('osc'),
  output: outputId,
  address: oscAddress,
  args: z.array(oscArgument).default([]),
  when,
});

const midiAction = z.strictObject({
  type: z.literal('midi'),
  output: outputId,
  channel: midiChannel,
  message: z.enum(['note', 'control', 'program']),
  number: midiNumber.describe('The pitch, the controller or the program.'),
  value: midiNumber.default(127).describe('The velocity, or the controller’s value.'),
  when,
});

/** What a cue does when it fires. Actions are data, never code. */
export const actionSchema = z.discriminatedUnion('type', [
  oscAction,
  midiAction,
  showAction,
  playAction,
  pauseAction,
  waitAction,
  signalAction,
  jumpAction,
  menuAction,
  questionAction,
]);

export type Action<Type extends string = string> = Extract<
  z.output<typeof actionSchema>,
  { type: Type }
>;

/** Those of a cue, an end event, or anything else that may have actions. */
export function actionsOf(holder: object): readonly Action[] {
  return (holder as { actions?: readonly Action[] }).actions ?? [];
}
