/** `1,500` and `1.500` may each be one and a half, or fifteen hundred. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;

interface ColumnNumbers {
  /** NaN for what is not a number. */
  read(digits: string): number;
  /** A number whose mark is taken for a decimal one, though nothing in the column proves it. */
  readonly doubtful?: string;
}

/** Tells decimal marks from thousands marks by the numbers of a column that leave no doubt. */
export function columnNumbers(column: readonly string[]): ColumnNumbers {
  const decimalMarks = new Set<string>();
  for (const digits of column) {
    if (AMBIGUOUS.test(digits)) continue;
    const grouping = GROUPED.exec(digits)?.[1];
    const mark = grouping ? (grouping === ',' ? '.' : ',') : /[.,]/.exec(digits)?.[0];
    if (mark) decimalMarks.add(mark);
  }
  return {
    read(digits) {
      const mark = GROUPED.exec(digits)?.[1];
      const groups =
        mark && (!AMBIGUOUS.test(digits) || (decimalMarks.size > 0 && !decimalMarks.has(mark)));
      return Number((groups ? digits.replaceAll(mark, '') : digits).replace(',', '.'));
    },
    doubtful: decimalMarks.size === 0 ? column.find((digits) => AMBIGUOUS.test(digits)) : undefined,
  };
}
