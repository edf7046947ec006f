import { InvalidArgumentError, Option } from 'commander';
import {
  COLUMN_ROLES,
  readOptionsSchema,
  type OptionName,
  type ReadOptions,
} from '../../shared/formats/readOptions';

interface ReadFlag {
  readonly flag: string;
  readonly help: string;
  /** The value that the text stands for, which is then checked. */
  readonly decode: (text: string) => unknown;
  readonly rule: string;
}

const number = (text: string): number => (text.trim() ? Number(text.replace(',', '.')) : NaN);

/** What a file may leave unsaid, and cannot be read rightly without. */
const READ_FLAGS = {
  encoding: {
    flag: '--encoding <NAME>',
    help: 'the text encoding of FILE, such as windows-1252',
    decode: String,
    rule: 'a name',
  },
  frameRate: {
    flag: '--fps <N>',
    help: 'the frame rate of its timecode; 29.97df for drop-frame',
    decode: (text: string) => (/df$/i.test(text) ? `${number(text.slice(0, -2))}df` : number(text)),
    rule: 'a number from 1 to 240, 29.97df or 59.94df',
  },
  tempo: {
    flag: '--bpm <N>',
    help: 'the tempo of its bars and beats',
    decode: number,
    rule: 'a number from 1 to 1000',
  },
  beatsPerBar: {
    flag: '--beats-per-bar <N>',
    help: 'the length of its bars (default: 4)',
    decode: number,
    rule: 'a whole number from 1 to 64',
  },
  startTimecode: {
    flag: '--start <TIMECODE>',
    help: 'a timecode to take off its times, such as 01:00:00:00',
    decode: String,
    rule: 'a timecode',
  },
  columns: {
    flag: '--columns <ROLES>',
    help: `what its columns are, from the left: ${COLUMN_ROLES.join(', ')}`,
    decode: (text: string) => text.split(',').map((role) => role.trim().toLowerCase()),
    rule: `a list such as time,label, made of ${COLUMN_ROLES.join(', ')}`,
  },
} satisfies Partial<Record<OptionName, ReadFlag>>;

type FlagName = keyof typeof READ_FLAGS;

const NAMES = Object.keys(READ_FLAGS) as FlagName[];

export const READING_GROUP = 'Reading FILE:';

/** The options that every command on a file takes. */
export function readFlags(): Option[] {
  return NAMES.map((name) => {
    const { flag, help, decode, rule } = READ_FLAGS[name];
    const group = name === 'encoding' ? READING_GROUP : 'If FILE is a cue sheet:';
    return new Option(flag, help).helpGroup(group).argParser((text): unknown => {
      const { data } = readOptionsSchema.shape[name].safeParse(decode(text));
      if (data === undefined) throw new InvalidArgumentError(`It must be ${rule}.`);
      return data;
    });
  });
}

/** Picks the readers' options out of a command's, where they go by their flags' names. */
export function readOptionsIn(parsed: object): ReadOptions {
  const given = new Map<string, unknown>(Object.entries(parsed));
  const entries = NAMES.flatMap((name) => {
    const value = given.get(new Option(READ_FLAGS[name].flag).attributeName());
    return value === undefined ? [] : [[name, value]];
  });
  return readOptionsSchema.parse(Object.fromEntries(entries));
}

/** Those that were given and that only a cue sheet heeds, as they are typed. */
export function cueSheetFlagsIn(options: ReadOptions): string[] {
  return NAMES.filter((name) => name !== 'encoding' && name in options).map(
    (name) => new Option(READ_FLAGS[name].flag).long!,
  );
}
