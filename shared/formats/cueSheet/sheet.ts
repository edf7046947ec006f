import { Refusal } from '../../model/Refusal';
import type { SourceFile } from '../SourceFile';
import { closingTotals } from './closingTotals';
import { isKnownHeader } from './headers';
import type { Remarks } from './Remarks';
import { HEADER_REACH, plainRows, regularity, sampleRows, splitRows, type Row } from './rows';
import { formOfCell } from './timeForms';

export interface Sheet {
  /** One for each column; empty where the file has none. */
  readonly headers: readonly string[];
  /** A row may have fewer cells than there are columns. */
  readonly rows: readonly Row[];
}

const MOST_COLUMNS = 500;
const AUDACITY_LINE = /^-?\d+[.,]\d+\t-?\d+[.,]\d+(?:\t|$)/m;
const AUDACITY_HEADERS = ['Start', 'End', 'Label', 'Low frequency', 'High frequency'];

/** Whether the text is a table of some kind. Its columns may yet make no sense. */
export function isCueSheet(file: SourceFile): boolean {
  if (file.json || file.lineOfBuriedJson !== undefined) return false;
  const rows = sampleRows(file.text);
  const timed = rows.filter(hasTime).length;
  return (
    rows.slice(0, HEADER_REACH).some((row) => namesIn(row) > filled(row) / 2 && filled(row) > 1) ||
    (timed > 0 && timed >= rows.length / 2) ||
    (rows.length > 2 && regularity(rows) >= 0.8) ||
    audacityRows(file.text) !== undefined
  );
}

/** Finds the table in a file: without a title, repeated headers, totals or empty columns. */
export function sheetOf({ text, name }: SourceFile, remarks: Remarks): Sheet {
  const labels = audacityRows(text);
  const { rows: all, separator } = labels
    ? { rows: labels, separator: '\t' }
    : splitRows(text, name);
  const { header, start } = findHeader(all);
  for (const row of all.slice(0, start)) {
    if (row !== header) remarks.onLine(row.line, textOf(row), 'is taken for a title, and left out');
  }
  const heading = header && textOf(header).toLowerCase();
  const rows = all.slice(start).filter((row) => textOf(row).toLowerCase() !== heading);
  if (rows.length === 0) throw new Refusal(`${name}: has a header, but no cues below it.`);
  const totals = labels ? [] : closingTotals(header?.cells ?? [], rows);
  for (const row of rows.splice(rows.length - totals.length)) {
    remarks.onLine(row.line, textOf(row), 'is taken for a total, and left out');
  }
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (Math.max(width, header?.cells.length ?? 0) > MOST_COLUMNS) {
    throw new Refusal(`${name}: has more than ${MOST_COLUMNS} columns.`);
  }
  if (labels) return withoutEmptyColumns(AUDACITY_HEADERS, withFrequencies(rows), 0);
  if (!header) return withoutEmptyColumns([], withFrequencies(rows), width);
  for (const row of rows) {
    if (!row.cells.slice(header.cells.length).some(Boolean)) continue;
    if (separator !== '\t' && hasSplitTime(row)) {
      throw new Refusal(
        `${name}:${row.line}: has more cells than the header, perhaps because a time holds a "${separator}". Put such times in quotation marks.`,
      );
    }
    remarks.onLine(row.line, textOf(row), 'has more cells than the header, which are kept as data');
  }
  return withoutEmptyColumns(header.cells, rows, width);
}

export function cellsOf({ rows }: Sheet, column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? '');
}

export function nameOfColumn({ headers }: Sheet, column: number): string {
  return headers[column] || `Column ${column + 1}`;
}

export function textOf({ cells }: Row): string {
  return cells.filter(Boolean).join(' ');
}

/** Audacity writes no header and never quotes. */
function audacityRows(text: string): Row[] | undefined {
  const first = AUDACITY_LINE.exec(text);
  if (!first || /\t\S/.test(text.slice(0, first.index))) return undefined;
  const rows = plainRows(text, '\t');
  return rows.some(({ cells }) => cells.slice(3).some(Boolean)) ? undefined : rows;
}

/** A line of Audacity's that starts with a backslash belongs to the label above it. */
function withFrequencies(rows: readonly Row[]): Row[] {
  const joined: Row[] = [];
  for (const row of rows) {
    const above = joined.at(-1);
    if (row.cells[0] === '\\' && above && !above.cells.slice(3).some(Boolean)) {
      const [start = '', end = '', label = ''] = above.cells;
      joined[joined.length - 1] = { ...above, cells: [start, end, label, ...row.cells.slice(1)] };
    } else joined.push(row);
  }
  return joined;
}

/** The header is the row with the most known names, or else the one above the first time. */
function findHeader(rows: readonly Row[]): { header?: Row; start: number } {
  const top = rows.slice(0, HEADER_REACH);
  const names = top.map((row) => (hasTime(row) ? 0 : namesIn(row)));
  const most = Math.max(0, ...names);
  const below = (at: number): { header?: Row; start: number } => ({
    header: rows[at],
    start: at + 1,
  });
  if (most > 1) return below(names.indexOf(most));
  const least = top.some((row) => filled(row) > 1) ? 2 : 1;
  const first = top.findIndex((row) => hasTime(row) && filled(row) >= least);
  const above = top.slice(0, first < 0 ? undefined : first).map(filled);
  const widest = Math.max(0, ...above);
  if (widest < least) return { start: Math.max(0, first) };
  return below(least === 1 ? above.length - 1 : above.indexOf(widest));
}

function withoutEmptyColumns(headers: readonly string[], rows: Row[], width: number): Sheet {
  const isUsed = (column: number): boolean =>
    rows.some(({ cells }) => cells[column]) || (width > 0 && Boolean(headers[column]));
  const used = Array.from({ length: Math.max(width, headers.length) }, (_, at) => at).filter(
    isUsed,
  );
  return {
    headers: used.map((column) => headers[column] ?? ''),
    rows: rows.map(({ line, cells }) => ({
      line,
      cells: used.filter((column) => column < cells.length).map((column) => cells[column]!),
    })),
  };
}

function hasSplitTime({ cells }: Row): boolean {
  return cells.some((cell, at) => /^[\d:]+$/.test(cell) && /^\d+$/.test(cells[at + 1] ?? ''));
}

function hasTime({ cells }: Row): boolean {
  return cells.some((cell) => formOfCell(cell) !== undefined);
}

function namesIn({ cells }: Row): number {
  return cells.filter(isKnownHeader).length;
}

function filled({ cells }: Row): number {
  return cells.filter(Boolean).length;
}
