import Papa from 'papaparse';

/**
 * What a spreadsheet would run as a formula, even after white space, in quotation marks or in its
 * full-width form. Text that only looks protected already is included, so that undoing is exact.
 */
const FORMULA = /^'*(?:[\t\r\n]|[\s"]*[=+\-@＝＋－＠])/;

/** Puts an apostrophe before text that a spreadsheet would run. */
export function protectedText(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** The reverse of `protectedText`. */
export function unprotected(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

/** CSV that is safe to open in a spreadsheet. The byte order mark says that the file is UTF-8. */
export function spreadsheetCsv(rows: (string | number)[][], delimiter = ','): string {
  // A spreadsheet may split at another separator, which would start a new cell inside unquoted text.
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /[,;\t]/.test(cell);
  return `\uFEFF${Papa.unparse(rows, { escapeFormulae: FORMULA, quotes, delimiter })}\r\n`;
}
