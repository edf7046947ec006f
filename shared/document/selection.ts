import { z } from 'zod';

/** What the user has in hand. Each step of history keeps one, so that undo can bring it back. */
export const selectionSchema = z.strictObject({
  sequence: z.string(),
  tracks: z.array(z.int()).readonly(),
  items: z.array(z.int()).readonly(),
});

export type Selection = Readonly<z.output<typeof selectionSchema>>;
