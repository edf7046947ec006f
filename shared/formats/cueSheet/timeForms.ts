import { TIMECODE_PATTERN } from '../../timeline/timecode';

export const PATTERNS = {
  timecode: TIMECODE_PATTERN,
  /** Hundredths of a beat after a point, as REAPER has them, or ticks after a bar line. */
  bars: /^(\d+)(?:\.(\d\d?)\.(\d\d)|\|(\d\d?)(?:\|(\d{1,3}))?)$/,
  clock: /^(?:(\d+):)?(\d+):(\d\d?(?:[.,]\d+)?)$/,
  number: /^((?:\d[\d.,]*|[.,]\d+)(?:e[+-]?\d+)?)\s?(ms|msec|s|secs?|seconds?|min|frames?)?$/i,
};

type TimeForm = keyof typeof PATTERNS;

const FORMS = Object.keys(PATTERNS) as TimeForm[];
const LONGEST_TIME = 40;
const SPACED = /^[1-9]\d{0,2}(?: \d{3}){1,4}(?!\d)/;

/** Full-width digits become plain ones, and spaces between thousands go. */
export function unsigned(cell: string): string {
  const text = cell.normalize('NFKC').replace(/^[-+−]/, '');
  return text.includes(' ') ? text.replace(SPACED, (digits) => digits.replaceAll(' ', '')) : text;
}

export function formOfCell(cell: string): TimeForm | undefined {
  if (cell.length > LONGEST_TIME) return undefined;
  const text = unsigned(cell);
  return FORMS.find((form) => PATTERNS[form].test(text));
}

/** The form that most of a column's times have, and their share of the cells that are not empty. */
export function formOfColumn(cells: readonly string[]): { form?: TimeForm; share: number } {
  const forms = cells.filter(Boolean).map(formOfCell);
  const counts = FORMS.map((form) => forms.filter((one) => one === form).length);
  const most = Math.max(...counts);
  if (most === 0) return { share: 0 };
  return { form: FORMS[counts.indexOf(most)], share: forms.filter(Boolean).length / forms.length };
}
