import { z } from 'zod';
import { id, time } from './fields';
import { featureSchema } from './map';
import { midiChannel, midiNumber, outputId } from './output';

export const noteSchema = z.strictObject({
  id: id.optional().describe('Unique among the items of a sequence.'),
  time: time.describe('Seconds from the start of the sequence.'),
  duration: time.describe('Seconds.'),
  pitch: midiNumber.describe('60 is middle C.'),
  velocity: z.int().min(1).max(127).default(96),
  feature: featureSchema.optional(),
});

export const noteTrackFields = {
  synth: z.boolean().default(true).describe('Sounds the notes on the built-in synthesiser.'),
  output: outputId.optional(),
  channel: midiChannel,
};
