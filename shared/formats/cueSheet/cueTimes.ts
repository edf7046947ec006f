import { SECOND, type Micros } from '../../timeline/time';
import { quoted } from '../../wording/quoted';
import type { ColumnRole } from '../readOptions';
import type { Remarks } from './Remarks';
import { nameOfColumn, textOf, type Sheet } from './sheet';
import type { SheetTiming } from './SheetTiming';
import { readTimeColumn } from './timeColumn';

interface CueTime {
  readonly time: Micros;
  readonly duration: Micros;
}

/** GO steps are laid out this far apart. */
export const STEP = SECOND;

/** When each row's cue is, or undefined for a row that is left out, with a remark. */
export function cueTimes(
  sheet: Sheet,
  roles: readonly ColumnRole[],
  timing: SheetTiming,
  remarks: Remarks,
): (CueTime | undefined)[] {
  const read = (role: ColumnRole): (Micros | undefined)[] =>
    roles.includes(role)
      ? readTimeColumn(sheet, roles.indexOf(role), {
          isLength: role === 'duration',
          timing,
          remarks,
        })
      : [];
  const starts = read('time');
  if (starts.every((start) => start === undefined)) {
    const column = roles.indexOf('time');
    const { line, cells } = sheet.rows.find((row) => row.cells[column]) ?? sheet.rows[0]!;
    const cause = `${quoted(cells[column] ?? '')} is not a time, nor is anything else under ${quoted(nameOfColumn(sheet, column))}. Write 62.5, 1:02.5 or 00:01:02:12, or choose another column with --columns.`;
    throw timing.ask('columns', cause, line);
  }
  const ends = read('end');
  const lengths = read('duration');

  return sheet.rows.map((row, at) => {
    const written = (role: ColumnRole): string => row.cells[roles.indexOf(role)] ?? '';
    const remark = (text: string, cause: string): void => remarks.onLine(row.line, text, cause);
    const start = starts[at];
    if (start === undefined) {
      if (written('time'))
        remark(written('time'), 'is not a time like the others, so its row is left out');
      else remark(textOf(row), 'has no time, and is left out');
      return undefined;
    }
    if (start < 0) remark(written('time'), 'is before the start, and is moved to 0');
    const time = Math.max(0, start);
    const end = ends[at] ?? start + (lengths[at] ?? NaN);
    const extent = written('end') || written('duration');
    if (end >= start) return { time, duration: Math.max(0, end - time) };
    if (end < start) remark(extent, 'ends its cue before it starts, so the cue is a point');
    else if (extent) remark(extent, 'is not an end or a duration, so its cue is a point');
    return { time, duration: 0 };
  });
}
