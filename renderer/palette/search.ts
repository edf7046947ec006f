import { SYNONYMS } from './otherWords';

export interface Searchable {
  readonly label: string;
  /** The menu or group that it is in. */
  readonly context: string;
  /** More words that find it. */
  readonly words?: string;
}

const WEIGHTS = { label: 4, words: 3, synonym: 2.5, context: 2 } as const;
const WHOLE_LABEL = 100;
/** In shorter words, one wrong letter makes too many others. */
const SHORTEST_MISSPELT = 4;

/**
 * Those that answer every word of the query, in any order. The best come first, and equals keep
 * their order. Misspellings count only when nothing matches as typed.
 */
export function search<Entry extends Searchable>(
  entries: readonly Entry[],
  query: string,
): Entry[] {
  const typed = wordsOf(query);
  const ranked = (likeness: Likeness): Entry[] =>
    entries
      .map((entry) => ({ entry, score: scoreOf(entry, typed, likeness) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .map(({ entry }) => entry);
  if (typed.length === 0) return [...entries];
  const found = ranked(asTyped);
  return found.length > 0
    ? found
    : ranked((part, word) => asTyped(part, word) || misspelt(part, word));
}

/** How well something typed stands for a word, from 0 to 1. */
type Likeness = (part: string, word: string) => number;

function scoreOf(entry: Searchable, typed: readonly string[], likeness: Likeness): number {
  const label = wordsOf(entry.label);
  const context = wordsOf(entry.context);
  const synonyms = [...label, ...context].flatMap((word) => wordsOf(SYNONYMS.get(word) ?? ''));
  const best = (part: string, words: string[]): number =>
    Math.max(0, ...words.map((word) => likeness(part, word)));
  const scores = typed.map((part) =>
    Math.max(
      WEIGHTS.label * best(part, label),
      WEIGHTS.words * best(part, [...wordsOf(entry.words ?? ''), label.join('')]),
      WEIGHTS.synonym * best(part, synonyms),
      WEIGHTS.context * best(part, context),
    ),
  );
  if (scores.includes(0)) return 0;
  return label.join(' ') === typed.join(' ') ? WHOLE_LABEL : scores.reduce((a, b) => a + b);
}

function asTyped(part: string, word: string): number {
  if (part === word || part === `${word}s`) return 1;
  if (word.startsWith(part)) return 0.9;
  // Scripts that are written without spaces have no word to begin.
  return (part.length > 2 || /\P{ASCII}/u.test(part)) && word.includes(part) ? 0.3 : 0;
}

/** One letter is wrong, missing or extra, or two have changed places. */
function misspelt(part: string, word: string): number {
  if (part.length < SHORTEST_MISSPELT) return 0;
  let at = 0;
  while (at < part.length && part[at] === word[at]) at++;
  const [typed, meant] = [part.slice(at), word.slice(at)];
  const isNear =
    meant.slice(1).startsWith(typed.slice(1)) ||
    meant.slice(1).startsWith(typed) ||
    meant.startsWith(typed.slice(1)) ||
    meant.startsWith(typed.charAt(1) + typed.charAt(0) + typed.slice(2));
  return isNear ? 0.5 : 0;
}

/** In lower case, and without accents. A text that is all signs is one word. */
function wordsOf(text: string): string[] {
  const plain = text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return plain.match(/[\p{L}\p{N}]+/gu) ?? plain.match(/\S+/g) ?? [];
}
