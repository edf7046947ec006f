/** A row of the report. */
export interface Figure {
  readonly name: string;
  readonly value: number;
  /** Such as `ms`, `MB` or `%`. Counts have none. */
  readonly unit?: string;
  /** Measured in the same run, and in the same unit. */
  readonly baseline?: { readonly name: string; readonly value: number };
  /** The most that the ratio to the baseline, or the value itself, may be. */
  readonly target?: { readonly ratio: number } | { readonly value: number };
}

const HEADINGS = ['Measure', 'Cuelane', 'Baseline', 'Ratio', 'Target', 'Result'];

/** In Markdown, with the columns lined up. */
export function table(figures: readonly Figure[]): { text: string; allMet: boolean } {
  const rows = figures.map(cellsOf);
  const widths = HEADINGS.map((_, column) =>
    Math.max(...[HEADINGS, ...rows].map((cells) => cells[column]!.length)),
  );
  const lines = [HEADINGS, widths.map((width) => '-'.repeat(width)), ...rows].map(
    (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`,
  );
  return { text: lines.join('\n'), allMet: figures.every(isMet) };
}

function cellsOf(figure: Figure): string[] {
  const { name, value, unit, baseline, target } = figure;
  const limit =
    target && ('ratio' in target ? ratioText(target.ratio) : amount(target.value, unit));
  return [
    name,
    amount(value, unit),
    baseline ? `${amount(baseline.value, unit)} (${baseline.name})` : '',
    baseline ? ratioText(value / baseline.value) : '',
    limit ? `≤ ${limit}` : '',
    target ? (isMet(figure) ? 'met' : 'MISSED') : '',
  ];
}

function isMet({ value, baseline, target }: Figure): boolean {
  if (!target) return true;
  return value <= ('ratio' in target ? target.ratio * (baseline?.value ?? NaN) : target.value);
}

function ratioText(ratio: number): string {
  return ratio > 0 && ratio <= 0.5 ? `1/${amount(1 / ratio)}` : `${amount(ratio)}×`;
}

function amount(value: number, unit = ''): string {
  const digits = value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return `${value.toLocaleString('en-GB', digits)} ${unit}`.trim();
}
