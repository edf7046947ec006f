const MEGABYTE = 1_000_000;

/** The most that Cuelane takes of anything. docs/limits.md says what happens past each. */
export const LIMITS = {
  /** JSON's is just under the longest text that JavaScript can hold. */
  fileBytes: { json: 500 * MEGABYTE, text: 200 * MEGABYTE, midi: 20 * MEGABYTE },
  /** Objects in JSON, or lines in other text. They are counted before memory is spent on them. */
  fileParts: 10_000_000,
  items: 2_000_000,
  tracks: 10_000,
  sequences: 2_000,
  /** Characters in a name, an id, a label or a text of an action. */
  text: 100_000,
  /** Characters in a cue's data, as JSON. */
  data: 10_000_000,
  /** Well within `jsonDepth`, so that whatever is saved can be opened again. */
  dataDepth: 100,
  /** Far more than real data needs, and far less than overflows a stack. */
  jsonDepth: 500,
  /** How many sequences deep playing or following may go below any one. */
  sequenceDepth: 8,
  /** Sequences playing inside one sequence at one moment, at all depths. */
  nestedAtOnce: 1_000,
  perSecond: { loopEnds: 20_000, outputActions: 100_000, remoteMessages: 1_000, requests: 5_000 },
} as const;

/** A limit as messages show it: `2,000,000`. */
export function figure(limit: number): string {
  return limit.toLocaleString('en');
}

export function megabytes(bytes: number): string {
  return `${bytes / MEGABYTE} MB`;
}
