import Papa from 'papaparse';

/** What a spreadsheet would run as a formula, even after white space or in its full-width form. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/**
 * CSV that is safe to open in a spreadsheet. An apostrophe goes before text that would be run, and
 * the byte order mark says that the file is UTF-8.
 */
export function spreadsheetCsv(rows: (string | number)[][]): string {
  // Some spreadsheets split at semicolons, which would start a new cell inside unquoted text.
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /[;\t]/.test(cell);
  return `\uFEFF${Papa.unparse(rows, { escapeFormulae: FORMULA, quotes })}\r\n`;
}
