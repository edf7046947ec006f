import { z } from 'zod';
import { id } from './fields';

export const LOOPBACK = '127.0.0.1';

const named = { id, name: z.string().default('') };

const host = z.string().min(1).default(LOOPBACK);
const port = z.int().min(1).max(65_535);

/** Somewhere that playback sends to. */
export const outputSchema = z.discriminatedUnion('protocol', [
  z.strictObject({ ...named, protocol: z.literal('osc'), host, port: port.default(9000) }),
  z.strictObject({
    ...named,
    protocol: z.literal('midi'),
    port: z.string().default('').describe('The name of a MIDI port.'),
  }),
  z.strictObject({ ...named, protocol: z.literal('artnet'), host, port: port.default(6454) }),
  z.strictObject({
    ...named,
    protocol: z.literal('sacn'),
    host,
    port: port.default(5568),
    priority: z.int().min(0).max(200).default(100),
  }),
]);

export type Output<P extends string = string> = Extract<
  z.output<typeof outputSchema>,
  { protocol: P }
>;

export type Protocol = Output['protocol'];

export type OutputId = string;

export const outputId = id.describe('The id of an output.');

/** A MIDI data byte. */
export const midiNumber = z.int().min(0).max(127);

export const midiChannel = z.int().min(1).max(16).default(1);

export const oscAddress = z
  .string()
  .regex(/^\/[!-"$-~]*$/, 'must start with "/" and hold no spaces, "#" or non-ASCII characters');

/** Where a curve's values go. */
export const curveTargetSchema = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('osc'),
    output: outputId,
    address: oscAddress,
    as: z.enum(['float', 'int']).default('float').describe('A choice is sent as a string.'),
  }),
  z.strictObject({
    type: z.literal('midi'),
    output: outputId,
    channel: midiChannel,
    controller: midiNumber,
  }),
  z.strictObject({
    type: z.literal('dmx'),
    output: outputId,
    universe: z.int().min(0).max(63_999).default(1),
    channel: z.int().min(1).max(512).describe('The first, where the value takes several.'),
    bits: z.literal([8, 16]).default(8),
  }),
]);

export type CurveTarget<Type extends string = string> = Extract<
  z.output<typeof curveTargetSchema>,
  { type: Type }
>;
