import { z } from 'zod';
import { actionSchema } from './actions';
import { freeJson, id, time } from './fields';
import { featureSchema } from './map';

/** What a cue and an end event have in common: what is handed over when they fire. */
export const cueContentFields = {
  label: z.string().default(''),
  data: freeJson.optional().describe('Any JSON, passed on untouched.'),
  actions: z.array(actionSchema).optional(),
};

export const cueSchema = z.strictObject({
  id: id.optional().describe('Unique among the items of a sequence.'),
  time: time.describe('Seconds from the start of the sequence.'),
  duration: time.default(0).describe('Seconds. With 0 the cue is a point, otherwise a range.'),
  ...cueContentFields,
  feature: featureSchema.optional(),
});

export const cueTrackFields = {
  exclusive: z.boolean().default(false).describe('Allows only one cue to start at any time.'),
  chase: z.boolean().default(false).describe('A seek resends the latest cue before its target.'),
};
