import { z } from 'zod';
import { assetSchema } from './asset';
import { outputSchema } from './output';

/** What a project's sequences share. */
export const resourcesSchema = z.strictObject({
  outputs: z.array(outputSchema).default([]),
  assetFolder: z.string().min(1).default('.').describe('From the folder that this file is in.'),
  assets: z.array(assetSchema).default([]),
});

export type Resources = z.output<typeof resourcesSchema>;
