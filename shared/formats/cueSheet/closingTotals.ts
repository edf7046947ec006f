import { areExportedHeaders, columnsMeaning } from './headers';
import type { Row } from './rows';
import { formOfCell } from './timeForms';

const TOTAL = new RegExp(
  `^(?:${[
    '(?:grand |sub-? ?)?totals?(?: (?:time|duration|length|cues|run(?:ning)? ?time))?',
    'run(?:ning)? ?time',
    'sum|summe|gesamt(?:dauer|zeit|summe)?',
    '(?:durée|temps) totale?|total général|(?:duración|tiempo) total',
  ].join('|')}) ?:?$`,
  'i',
);
/** `12 cues` */
const COUNT = /^\d+ \p{L}+$/u;

/**
 * The rows at the foot of a sheet that add up those above: they say "Total", or the like, beside
 * nothing but amounts. A row with a cue number is a cue, whatever it is called.
 */
export function closingTotals(headers: readonly string[], rows: readonly Row[]): Row[] {
  if (areExportedHeaders(headers)) return [];
  const numbers = columnsMeaning(headers, 'number');
  const isAmount = (cell: string, column: number): boolean =>
    !numbers.includes(column) && (formOfCell(cell) !== undefined || COUNT.test(cell));
  const isTotal = ({ cells }: Row): boolean => {
    const words = cells.filter((cell, column) => cell && !isAmount(cell, column));
    return words.length === 1 && TOTAL.test(words[0]!);
  };
  let start = rows.length;
  while (start > 1 && isTotal(rows[start - 1]!)) start--;
  return rows.slice(start);
}
