// How the model's schemas nest in Cuelane's own two formats. Each shape takes the schema of what
// it holds: the JSON Schemas fill them all in, while the reader goes one level at a time.
import { z } from 'zod';
import { resourcesSchema } from '../../model/resources';
import { sequenceSettingsSchema } from '../../model/sequence';
import { trackKinds, type TrackKind } from '../../model/track';

export const PROJECT_FORMAT = 'cuelane-project';
export const SEQUENCE_FORMAT = 'cuelane-sequence';
export const VERSION = 1;

/* eslint-disable @typescript-eslint/explicit-function-return-type -- the schemas are the types */

function headerFields(format: string) {
  return {
    $schema: z.string().optional(),
    format: z.literal(format),
    version: z.literal(VERSION),
  };
}

export function trackShape(itemOf: (kind: TrackKind) => z.ZodType) {
  const [first, ...others] = (Object.keys(trackKinds) as TrackKind[]).map((kind) =>
    trackKinds[kind].settings.extend({ items: z.array(itemOf(kind)).default([]) }),
  );
  return z.discriminatedUnion('kind', [first!, ...others]);
}

export function sequenceShape(track: z.ZodType) {
  return sequenceSettingsSchema.extend({ tracks: z.array(track).default([]) });
}

export function projectFileShape(sequence: z.ZodType) {
  return z.strictObject({
    ...headerFields(PROJECT_FORMAT),
    ...resourcesSchema.shape,
    sequences: z.array(sequence).min(1).describe('In the order of the sidebar.'),
  });
}

export function sequenceFileShape(track: z.ZodType, sequence: z.ZodType) {
  return z.strictObject({
    ...headerFields(SEQUENCE_FORMAT),
    ...resourcesSchema.shape,
    ...sequenceShape(track).shape,
    sequences: z.record(z.string().min(1), sequence).optional().describe('Other sequences, by id.'),
  });
}
