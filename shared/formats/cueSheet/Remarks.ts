import { counted } from '../../wording/counted';
import { quoted } from '../../wording/quoted';

/** Rows with one fault are all named up to this many. */
const LINES_NAMED = 20;

/** The warnings about one sheet. Those with the same cause make one. */
export class Remarks {
  readonly #fileName: string;
  readonly #general = new Set<string>();
  readonly #byCause = new Map<string, { subject: string; lines: number[] }>();

  constructor(fileName: string) {
    this.#fileName = fileName;
  }

  get warnings(): string[] {
    const onRows = [...this.#byCause].map(([cause, { subject, lines }]) => {
      const [first, ...others] = lines;
      const more = others.length > LINES_NAMED ? ', …' : '';
      const list = `${counted(others.length, 'other line')}: ${others.slice(0, LINES_NAMED).join(', ')}`;
      const rest = others.length > 0 ? ` The same goes for ${list}${more}.` : '';
      return `${this.#fileName}:${first}: ${quoted(subject)} ${cause}.${rest}`;
    });
    return [...[...this.#general].map((remark) => `${this.#fileName}: ${remark}`), ...onRows];
  }

  onSheet(remark: string): void {
    this.#general.add(remark);
  }

  /** `cause` follows the text that it is about. */
  onLine(line: number, subject: string, cause: string): void {
    const earlier = this.#byCause.get(cause);
    if (earlier) earlier.lines.push(line);
    else this.#byCause.set(cause, { subject, lines: [line] });
  }
}
