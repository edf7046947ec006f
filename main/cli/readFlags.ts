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

/** The flag for each thing that a reader can be told. */
const READ_FLAGS: Record<OptionName, ReadFlag> = {
  encoding: {
    flag: '--encoding <NAME>',
    help: 'the text encoding of FILE, such as windows-1252',
    decode: String,
    rule: 'a name',
  },
  frameRate: {
    flag: '--fps <N>',
    help: "the frame rate of a cue sheet's timecode; 29.97df for drop-frame",
    decode: (text) => (/df$/i.test(text) ? `${number(text.slice(0, -2))}df` : number(text)),
    rule: 'a number from 1 to 240, 29.97df or 59.94df',
  },
  tempo: {
    flag: '--bpm <N>',
    help: "the tempo of a cue sheet's bars and beats",
    decode: number,
    rule: 'a number from 1 to 1000',
  },
  beatsPerBar: {
    flag: '--beats-per-bar <N>',
    help: "the length of a cue sheet's bars (default: 4)",
    decode: number,
    rule: 'a whole number from 1 to 64',
  },
  startTimecode: {
    flag: '--start <TIMECODE>',
    help: "a timecode to take off a cue sheet's times, such as 01:00:00:00",
    decode: String,
    rule: 'a timecode',
  },
  columns: {
    flag: '--columns <ROLES>',
    help: `what a cue sheet's columns are, from the left: ${COLUMN_ROLES.join(', ')}`,
    decode: (text) => text.split(',').map((role) => role.trim().toLowerCase()),
    rule: `a list such as time,label, made of ${COLUMN_ROLES.join(', ')}`,
  },
  speed: {
    flag: '--map-speed <N>',
    help: 'how many degrees of longitude a map plays a second',
    decode: number,
    rule: 'a number above 0',
  },
  pitches: {
    flag: '--map-pitches <LOW,HIGH>',
    help: "the pitches of a map's south and north",
    decode: (text) => text.split(',').map(number),
    rule: 'two whole numbers from 0 to 127, such as 48,84',
  },
};

const NAMES = Object.keys(READ_FLAGS) as OptionName[];

/** The options that every command on a file takes. */
export function readFlags(): Option[] {
  return NAMES.map((name) => {
    const { flag, help, decode, rule } = READ_FLAGS[name];
    return new Option(flag, help).argParser((text): unknown => {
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
