import { decodeText, type DecodedText } from './decodeText';
import { JsonFile } from './json/JsonFile';
import type { Findings, ReadOptions } from './readOptions';

/** A file being read, in each form that a format may ask for. Each is worked out at most once. */
export class SourceFile {
  #decoded: DecodedText | undefined;
  #json: JsonFile | undefined;

  constructor(
    readonly bytes: Uint8Array,
    readonly name: string,
    readonly options: ReadOptions,
  ) {}

  /** Refuses a file that is not text. */
  get text(): string {
    return (this.#decoded ??= decodeText(this.bytes, this.name, this.options.encoding)).text;
  }

  /** What reading the text had to assume. The format's own warnings follow these. */
  get warnings(): readonly string[] {
    return this.#decoded?.assumed ? [this.#decoded.assumed.warning] : [];
  }

  /** A format's findings, with the encoding if that was given or assumed. */
  withEncoding(findings: Findings): Findings {
    const encoding = this.#decoded && (this.#decoded.assumed?.encoding ?? this.options.encoding);
    return encoding ? { ...findings, options: { ...findings.options, encoding } } : findings;
  }

  /** Where a JSON object begins, in a file that has something else before it. */
  get lineOfBuriedJson(): number | undefined {
    const start = this.text.slice(0, 2000).search(/^[ \t[]*\{\s*"/m);
    if (start < 0 || this.json || !/[}\]]/.test(this.text.trimEnd().slice(-1))) return undefined;
    return this.text.slice(0, start).split('\n').length;
  }

  /** Undefined unless the file sets out to be a JSON object or a list of them. Refuses bad JSON. */
  get json(): JsonFile | undefined {
    if (!/^\s*(\{|\[\s*\{|\/[/*])/.test(this.text)) return undefined;
    return (this.#json ??= new JsonFile(this.text, this.name));
  }
}
