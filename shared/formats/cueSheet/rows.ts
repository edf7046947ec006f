import Papa from 'papaparse';
import { Refusal } from '../../model/Refusal';
import { isKnownHeader } from './headers';

export interface Row {
  /** The line on which it starts, from 1. */
  readonly line: number;
  /** Trimmed. At least one is not empty. */
  readonly cells: readonly string[];
}

/** How many rows are searched for a header. */
export const HEADER_REACH = 30;

/** Where several fit, the first wins: it is the least likely to be part of a cell. */
const SEPARATORS = ['\t', ';', '|', ','];
const SEPARATOR_LINE = /^\s*"?sep=(.)"?[,;\t ]*$/im;
const SAMPLE_LENGTH = 20_000;
/** Times that hold a separator of their own. */
const DROP_FRAME = /(?<![\d.:])\d\d[:;]\d\d[:;]\d\d;\d\d(?![\d.:])/g;

/** The rows of separated text, without blank ones. Refuses quotes that do not pair up. */
export function splitRows(text: string, fileName: string): { rows: Row[]; separator: string } {
  const { body, separator } = separated(text);
  const { rows, badLine } = quotedRows(body, separator);
  if (badLine === undefined) return { rows, separator };
  // Programs that separate with tabs seldom quote, so a quotation mark there is just text.
  if (separator === '\t') return { rows: plainRows(body, separator), separator };
  throw new Refusal(
    `${fileName}:${badLine}: a quotation mark is not closed where its cell ends. Inside a quoted cell, write it twice.`,
  );
}

/** For text in which quotation marks mean nothing. */
export function plainRows(text: string, separator: string): Row[] {
  return text.split('\n').flatMap((line, at) => rowOf(line.split(separator), at + 1));
}

/** The first rows, however badly they are quoted. */
export function sampleRows(text: string): Row[] {
  const { body, separator } = separated(text.slice(0, SAMPLE_LENGTH));
  return quotedRows(body, separator).rows;
}

/** The share of the rows that have the most usual number of cells, if that is more than one. */
export function regularity(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) {
    if (cells.length > 1) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  }
  return Math.max(0, ...counts.values()) / Math.max(1, rows.length);
}

/** A `sep=` line is left blank, so that the other lines keep their numbers. */
function separated(text: string): { body: string; separator: string } {
  const [line, stated] = SEPARATOR_LINE.exec(text.slice(0, 200)) ?? [];
  if (!line || !stated) return { body: text, separator: likelySeparator(text) };
  return { body: text.replace(line, line.replace(/[^\n]/g, '')), separator: stated };
}

function likelySeparator(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH).replace(DROP_FRAME, '0');
  const fits = SEPARATORS.map((separator, rank) => {
    const { rows } = quotedRows(sample, separator);
    const names = rows
      .slice(0, HEADER_REACH)
      .map(({ cells }) => cells.filter(isKnownHeader).length);
    const known = Math.max(0, ...names);
    const share = regularity(rows);
    const headStart = share > 0 ? (SEPARATORS.length - rank) / 5 : 0;
    return { separator, fit: (known > 1 ? known : 0) + share + headStart };
  });
  return fits.reduce((best, next) => (next.fit > best.fit ? next : best)).separator;
}

function quotedRows(text: string, delimiter: string): { rows: Row[]; badLine?: number } {
  // Papa Parse takes a quotation mark after a space for text.
  const padding = new RegExp(`(^|[${delimiter.replace(/\W/, '\\$&')}]) +(?=")|"[^"]*"`, 'gm');
  const unpadded = text.replace(padding, (whole, before?: string) => before ?? whole);
  const { data, errors } = Papa.parse<string[]>(unpadded, { delimiter, newline: '\n' });
  let line = 1;
  let badLine: number | undefined;
  const rows = data.flatMap((cells, at) => {
    if (at === errors[0]?.row) badLine = line;
    const row = rowOf(cells, line++);
    for (const cell of cells) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    return row;
  });
  return { rows, badLine };
}

function rowOf(written: string[], line: number): Row[] {
  const cells = written.map((cell) => cell.trim());
  return cells.some(Boolean) ? [{ line, cells }] : [];
}
