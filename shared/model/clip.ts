import { z } from 'zod';
import { assetId } from './asset';
import { id, time } from './fields';

export const GAINS = { least: -60, most: 12 } as const;

const gain = z.number().min(GAINS.least).max(GAINS.most).default(0).describe('Decibels.');

export const clipSchema = z.strictObject({
  id: id.optional().describe('Unique among the items of a sequence.'),
  time: time.describe('Seconds from the start of the sequence.'),
  duration: time.describe('Seconds.'),
  asset: assetId,
  offset: time.default(0).describe('Seconds into the asset at which the clip starts.'),
  gain,
  fadeIn: time.default(0).describe('Seconds.'),
  fadeOut: time.default(0).describe('Seconds.'),
});

export const audioTrackFields = { gain };
