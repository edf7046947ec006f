import { decodeText } from './decodeText';
import { JsonFile } from './json/JsonFile';
import type { ReadOptions } from './readOptions';

/** A file being read, in each form that a format may ask for. Each is worked out at most once. */
export class SourceFile {
  /** What reading the text had to assume. The format's own warnings follow these. */
  readonly warnings: string[] = [];
  #text: string | undefined;
  #json: JsonFile | undefined;

  constructor(
    readonly bytes: Uint8Array,
    readonly name: string,
    readonly options: ReadOptions,
  ) {}

  /** Refuses a file that is not text. */
  get text(): string {
    return (this.#text ??= decodeText(this.bytes, this.name, this.options.encoding));
  }

  /** Undefined unless the file sets out to be a JSON object. Refuses one that then is not. */
  get json(): JsonFile | undefined {
    if (!/^\s*(\{|\/[/*])/.test(this.text)) return undefined;
    return (this.#json ??= new JsonFile(this.text, this.name));
  }
}
