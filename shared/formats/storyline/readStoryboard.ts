// Storyline.js storyboards: { "key": ["0 cut to 1", "2 ease to 0"] }
import { keySchema } from '../../model/curve';
import type { ItemFields } from '../../model/item';
import { sequenceSettingsSchema } from '../../model/sequence';
import { trackKinds } from '../../model/track';
import { didYouMean, nearMiss } from '../../wording/nearMiss';
import { quoted } from '../../wording/quoted';
import type { LooseTrack, Reading } from '../assembleProject';
import type { JsonFile } from '../json/JsonFile';
import type { Path } from '../json/locate';
import { nameAfterFile } from '../nameAfterFile';

const VERBS = ['cut', 'linear', 'ease'];
const ENTRY = /^(\S+) (\S+) to (\S+)( .*)?$/i;
/** A number and its suffix. `1,5` and `1:30` are not numbers, though Storyline reads both as 1. */
const NUMBER = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(\D*)$/i;

/** One readable entry is enough, so that a slip in the others gets an error of its own. */
export function isStoryboard({ root }: JsonFile): boolean {
  if (typeof root.format === 'string') return false;
  const lists = Object.values(root);
  const isText = (entry: unknown): entry is string => typeof entry === 'string';
  const entries = lists.flat().filter(isText);
  const hasItsShape = lists.every((list) => Array.isArray(list) && list.every(isText));
  return hasItsShape ? entries.length > 0 : entries.some((entry) => ENTRY.test(tidied(entry)));
}

export function readStoryboard(file: JsonFile, fileName: string): Reading {
  file.checkStructure();
  const tracks = Object.entries(file.root).map(([name, list]) => readTrack(file, name, list));
  const name = nameAfterFile(fileName);
  return {
    sequences: [{ ...sequenceSettingsSchema.parse({ name }), tracks }],
    warnings: file.warnings,
  };
}

function readTrack(file: JsonFile, name: string, entries: unknown): LooseTrack {
  if (!Array.isArray(entries)) {
    throw file.refusal([name], 'must be a list of entries, such as ["0 cut to 1"]');
  }
  const items = entries.map((entry, at) => readEntry(file, entry, [name, at]));
  const early = items.findIndex((key, at) => at > 0 && key.time < items[at - 1]!.time);
  if (early >= 0) {
    file.warn([name, early], 'is earlier than the entry before it, and is put in order of time');
  }
  return { ...trackKinds.curve.settings.parse({ kind: 'curve', name }), items };
}

function readEntry(file: JsonFile, entry: unknown, path: Path): ItemFields<'curve'> {
  const refuse = (cause: string): never => {
    throw file.refusal(path, typeof entry === 'string' ? `${quoted(entry)} ${cause}` : cause);
  };
  const [, timeWord = '', verb = '', valueWord = '', rest] =
    (typeof entry === 'string' && ENTRY.exec(tidied(entry))) ||
    refuse('must be a time, a verb and a value, such as "2 linear to 0.5"');

  const numberIn = (word: string, role: string): number => {
    const [, digits, suffix] = NUMBER.exec(word) ?? [];
    if (!Number.isFinite(Number(digits))) {
      refuse(`has the ${role} ${quoted(word)}, which is not a number such as 1.5`);
    }
    if (suffix) file.warn(path, `has a suffix on its ${role}, which is ignored`);
    return Number(digits);
  };

  const ease = verb.toLowerCase();
  if (!VERBS.includes(ease)) {
    refuse(`must say "cut to", "linear to" or "ease to"${didYouMean(nearMiss(ease, VERBS))}`);
  }
  const fields = { time: numberIn(timeWord, 'time'), value: numberIn(valueWord, 'value'), ease };
  if (rest) file.warn(path, 'has words after its value, which are ignored');
  const { data, error } = keySchema.safeParse(fields);
  return data ?? refuse(`has a time that ${error.issues[0]!.message}`);
}

function tidied(entry: string): string {
  return entry.trim().replace(/\s+/g, ' ');
}
