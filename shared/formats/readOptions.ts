import { z } from 'zod';
import { midiNumber } from '../model/output';
import { Refusal } from '../model/Refusal';
import { frameRateSchema } from '../model/sequence';

export const COLUMN_ROLES = [
  'time',
  'end',
  'duration',
  'label',
  'number',
  'track',
  'data',
  'ignored',
] as const;

/** What a column of a cue sheet is taken for. `data` keeps it in each cue's data. */
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** What a reader can be told that a file does not say. */
export const readOptionsSchema = z
  .strictObject({
    /** For text without a byte-order mark: a name such as `windows-1252`. */
    encoding: z.string(),
    frameRate: frameRateSchema,
    /** Beats a minute. */
    tempo: z.number().min(1).max(1000),
    beatsPerBar: z.int().min(1).max(64),
    /** A timecode to take off every time. */
    startTimecode: z.string(),
    /** One for each column, from the left. */
    columns: z.array(z.enum(COLUMN_ROLES)),
    /** Degrees of longitude a second. */
    speed: z.number().positive(),
    /** The pitches that the southernmost and northernmost features take. */
    pitches: z.tuple([midiNumber, midiNumber]),
  })
  .partial();

export type ReadOptions = Readonly<z.output<typeof readOptionsSchema>>;

export type OptionName = keyof ReadOptions;

/** What a reader found out that helps a person choose the options. */
export interface Findings {
  /** The options that make a difference to this file, as they were given or assumed. */
  readonly options?: ReadOptions;
  /** Options that would make a difference, but have no value yet. */
  readonly offers?: readonly OptionName[];
  /** The whole hour at or before the first timecode, which may be where the timeline starts. */
  readonly likelyStart?: string;
  /** A sheet's headers, empty where it has none, and its first rows. */
  readonly table?: {
    readonly headers: readonly string[];
    readonly rows: readonly (readonly string[])[];
  };
}

/** The file cannot be read without this option. The import dialog asks for it. */
export class MissingOption extends Refusal {
  constructor(
    message: string,
    readonly option: OptionName,
    readonly findings: Findings = {},
  ) {
    super(message);
  }
}
