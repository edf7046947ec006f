import type { ColumnRole } from '../readOptions';
import { columnsMeaning, meaningOf, type Meaning } from './headers';
import { cellsOf, type Sheet } from './sheet';
import { formOfColumn } from './timeForms';

interface Mapping {
  readonly roles: ColumnRole[];
  /** The columns whose roles come from what they hold, not from their headers. */
  readonly guessed: number[];
}

/** `5.1`, `M12`, `LX 20a` */
const CUE_NUMBER = /^\p{L}{0,3} ?\d[\d./-]*\p{L}?$/u;

export function likelyRoles(sheet: Sheet): Mapping {
  const { headers } = sheet;
  const columns = headers.map((_, column) => cellsOf(sheet, column).filter(Boolean));
  const roles = headers.map((): ColumnRole => 'data');
  const guessed: number[] = [];
  const named = (meaning: Meaning): number[] =>
    columnsMeaning(headers, meaning).filter((column) => columns[column]!.length > 0);
  const unnamed = (): number[] =>
    [...headers.keys()].filter(
      (column) => roles[column] === 'data' && !meaningOf(headers[column]!) && columns[column]![0],
    );
  const give = (role: ColumnRole, column: number | undefined): void => {
    if (column === undefined || roles.includes(role)) return;
    roles[column] = role;
    if (!meaningOf(headers[column]!)) guessed.push(column);
  };
  const holdsNumbers = (column: number): boolean =>
    shareOf(columns[column]!, (cell) => CUE_NUMBER.test(cell)) > 0.5;
  const holdsDigits = (column: number): boolean =>
    columns[column]!.some((cell) => /^\P{L}?\p{Nd}/u.test(cell));

  for (const role of ['time', 'end', 'duration'] as const)
    give(role, named(role).find(holdsDigits));
  give('track', named('track')[0]);
  give('number', named('number').find(holdsNumbers));

  const isTimeNamed = roles.includes('time');
  if (!isTimeNamed) {
    const times = unnamed().filter((column) => formOfColumn(columns[column]!).share > 0.5);
    give(
      'number',
      times.find((column) => countsUp(columns[column]!)),
    );
    const free = times.filter((column) => roles[column] === 'data');
    const start = likelyTime(free, columns);
    give('time', start);
    const next = start !== undefined && free.includes(start + 1) ? start + 1 : undefined;
    if (next !== undefined) give(isEndOf(sheet, next, next - 1) ? 'end' : 'duration', next);
  }

  // Resolve's Name is the clip's, and its Notes are the marker's.
  const isEditIndex = headers.some((header) => /^record in$/i.test(header));
  if (isEditIndex)
    give(
      'label',
      named('remark').find((at) => /^notes$/i.test(headers[at]!)),
    );
  give('label', named('label')[0]);
  give(
    'label',
    named('number').find((column) => !holdsNumbers(column)),
  );
  if (isTimeNamed || !roles.includes('time')) give('label', named('remark')[0]);
  const texts = [...unnamed(), ...named('remark')]
    .filter((column) => formOfColumn(columns[column]!).share <= 0.5)
    .sort((a, b) => a - b);
  const words = texts.filter((column) => !holdsNumbers(column));
  give('label', firstVaried(words.length > 0 ? words : texts, columns));
  return { roles, guessed };
}

/** What can only be a time comes before plain numbers, which must rise to be taken for seconds. */
function likelyTime(candidates: number[], columns: string[][]): number | undefined {
  const rising = candidates.filter((column) => {
    const cells = columns[column]!;
    const rises = (cell: string, at: number): boolean => amountOf(cell) >= amountOf(cells[at]!);
    return cells.length === 1 || shareOf(cells.slice(1), rises) >= 0.6;
  });
  return candidates.find((column) => formOfColumn(columns[column]!).form !== 'number') ?? rising[0];
}

function isEndOf({ rows }: Sheet, column: number, start: number): boolean {
  const both = rows.filter(({ cells }) => cells[column] && cells[start]);
  return shareOf(both, ({ cells }) => amountOf(cells[column]!) >= amountOf(cells[start]!)) >= 0.9;
}

/** Enough to put times of one form in order. */
function amountOf(cell: string): number {
  const ungrouped = cell.replace(/\.(?=\d{3}(?:\.\d{3})?,)|,(?=\d{3}(?:,\d{3})?\.)/g, '');
  const fields = ungrouped.replace(',', '.').split(/^\d+\.\d+\.\d+$/.test(cell) ? '.' : /[:;|]/);
  return fields.reduce((sum, field) => sum * 1000 + parseFloat(field), 0);
}

function countsUp(cells: string[]): boolean {
  return (
    cells.length > 1 && cells.every((cell, at) => /^\d+$/.test(cell) && Number(cell) === at + 1)
  );
}

/** Passes over a column that says much the same in every row, such as a type or a file's name. */
function firstVaried(candidates: number[], columns: string[][]): number | undefined {
  const varieties = candidates.map((column) => new Set(columns[column]).size);
  const most = Math.max(...varieties);
  return candidates.find((_, at) => varieties[at]! > most / 2);
}

function shareOf<T>(all: readonly T[], holds: (one: T, at: number) => boolean): number {
  return all.filter(holds).length / all.length;
}
