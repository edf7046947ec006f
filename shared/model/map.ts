import { z } from 'zod';
import { freeJson } from './fields';
import { midiNumber } from './output';

export const MAP_SPEEDS = { least: 0.0001, most: 1000 } as const;

export const featureSchema = z
  .strictObject({
    name: z.string().default('').describe('A cue goes by its label instead.'),
    geometry: freeJson.describe('A GeoJSON geometry, in degrees.'),
  })
  .describe('What the item is on the map.');

export const mapSchema = z
  .strictObject({
    west: z.number().min(-361).max(360).describe('The longitude at time 0.'),
    speed: z
      .number()
      .min(MAP_SPEEDS.least)
      .max(MAP_SPEEDS.most)
      .describe('Degrees of longitude a second.'),
    pitches: z
      .tuple([midiNumber, midiNumber])
      .optional()
      .describe('Of the southernmost and northernmost notes.'),
  })
  .describe('How the sequence lies on the map.');

export type MapSettings = z.output<typeof mapSchema>;
