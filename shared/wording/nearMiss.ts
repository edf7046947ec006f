import { distance } from 'fastest-levenshtein';

/** The known word that `typed` is most likely a slip for, if any is close. */
export function nearMiss(typed: string, known: readonly string[]): string | undefined {
  const slips = (word: string): number => distance(typed.toLowerCase(), word.toLowerCase());
  // Two swapped letters count as two slips.
  const close = known.filter((word) => slips(word) <= Math.min(2, word.length / 2));
  return close.sort((a, b) => slips(a) - slips(b))[0];
}

/** To end a refusal that has no full stop yet. Empty if nothing seems to be meant. */
export function didYouMean(meant: string | undefined): string {
  return meant === undefined ? '' : `. Did you mean ${JSON.stringify(meant)}?`;
}

/** The same for a warning, whose sentence goes on. */
export function isItASlip(meant: string | undefined): string {
  return meant === undefined ? '' : ` (is it a slip for ${JSON.stringify(meant)}?)`;
}
