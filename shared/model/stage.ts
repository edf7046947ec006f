import { z } from 'zod';
import { assetId } from './asset';
import { hexColour, time } from './fields';

export const showAction = z
  .strictObject({
    type: z.literal('show'),
    text: z.string().default('').describe('Plain text.'),
    style: z.enum(['text', 'caption']).default('text'),
    image: assetId.optional(),
    fadeIn: time.default(0).describe('Seconds.'),
    fadeOut: time.default(0).describe('Seconds.'),
    opacityCurve: z.string().optional().describe('The name of a number curve, from 0 to 1.'),
  })
  .describe('On the stage while its range lasts, or from its point until the track’s next show.');

export const stageSchema = z.strictObject({
  background: hexColour.default('#000000'),
  backgroundCurve: z.string().optional().describe('The name of a colour curve.'),
});
