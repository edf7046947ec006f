import type { ItemPages } from './itemPages';
import { resourcesSchema, type Resources } from './resources';
import { sequenceSettingsSchema, type Sequence } from './sequence';

/** Everything that is saved, as plain immutable data. */
export interface Project extends Readonly<Resources> {
  /** At least one, each with its own id. */
  readonly sequences: readonly Sequence[];
  readonly items: ItemPages;
  /** The key for the next track or item: above every key, and every item id that is a number. */
  readonly nextKey: number;
}

export function emptyProject(): Project {
  const settings = sequenceSettingsSchema.parse({ name: 'Sequence 1' });
  return {
    ...resourcesSchema.parse({}),
    sequences: [{ ...settings, id: 'main', tracks: [] }],
    items: {},
    nextKey: 1,
  };
}
