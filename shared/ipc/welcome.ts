/** The examples that come with the app. Each `file` is under `docs/examples`. */
export const EXAMPLES = {
  show: { name: 'Harbour lights', file: 'harbour-lights.cuelane' },
  lesson: { name: 'Lighthouses', file: 'lesson/lighthouses.cuelane' },
  map: { name: 'Archipelago', file: 'map/archipelago.cuelane' },
} as const;

export type ExampleId = keyof typeof EXAMPLES;

export const EXAMPLE_IDS = Object.keys(EXAMPLES) as ExampleId[];

export interface RecentFile {
  readonly path: string;
  readonly name: string;
  readonly folder: string;
  readonly isMissing: boolean;
}
