import type { Command } from '../../shared/document/commands';
import type { Card } from './Sheet';

/** Gives each entry of a list a card, with the edits that remove it and move it. */
export function cardsOf<Entry>(
  entries: readonly Entry[],
  change: (entries: Entry[]) => Command,
  describe: (
    entry: Entry,
    replace: (changed: Entry) => Command,
    place: number,
  ) => Omit<Card, 'remove' | 'move'>,
): Card[] {
  return entries.map((entry, place) => {
    const others = entries.toSpliced(place, 1);
    return {
      ...describe(entry, (changed) => change(entries.with(place, changed)), place),
      remove: () => change(others),
      move: (to) => change(others.toSpliced(to, 0, entry)),
    };
  });
}
