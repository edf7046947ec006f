import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { JOURNAL_HEADING } from './journalFormat';

const GROWTH_ALLOWANCE = 4_000_000;

/** Only a `journal` holds unsaved work. A `standby` becomes one by being renamed. */
export type Ending = 'journal' | 'standby';

/** One journal on disk. Writing is synchronous: once it returns, a kill cannot undo it. */
export class JournalFile {
  readonly #stem: string;
  #ending: Ending = 'journal';
  #descriptor: number | undefined;
  #size = 0;
  #firstSize = 0;

  constructor(stem: string) {
    this.#stem = stem;
  }

  get size(): number {
    return this.#size;
  }

  get isOpen(): boolean {
    return this.#descriptor !== undefined;
  }

  get isOvergrown(): boolean {
    return this.#size > 2 * this.#firstSize + GROWTH_ALLOWANCE;
  }

  /** Puts these records in place of all that it held, or throws and leaves it as it was. */
  rewrite(records: readonly Buffer[], ending: Ending): void {
    const partial = `${this.#stem}.partial`;
    const parts = [JOURNAL_HEADING, ...records];
    fs.mkdirSync(path.dirname(partial), { recursive: true });
    const descriptor = fs.openSync(partial, 'w', 0o600);
    try {
      for (const part of parts) fs.writeFileSync(descriptor, part);
      if (fs.existsSync(this.#path)) fs.fdatasyncSync(descriptor);
      else this.#ending = ending;
      // Windows does not replace a file that is open.
      this.close();
      fs.renameSync(partial, this.#path);
    } catch (error) {
      fs.closeSync(descriptor);
      fs.rmSync(partial, { force: true });
      throw error;
    }
    this.#descriptor = descriptor;
    this.#size = this.#firstSize = parts.reduce((size, part) => size + part.length, 0);
    this.rename(ending);
  }

  append(record: Buffer): void {
    fs.writeFileSync(this.#descriptor!, record);
    this.#size += record.length;
  }

  rename(ending: Ending): void {
    if (ending === this.#ending) return;
    fs.renameSync(this.#path, `${this.#stem}.${ending}`);
    this.#ending = ending;
  }

  /** Gets what is written on to the disk. Rejects if that fails, or the file has been deleted. */
  async sync(): Promise<void> {
    const descriptor = this.#descriptor;
    if (descriptor === undefined) return;
    fs.accessSync(this.#path);
    await promisify(fs.fdatasync)(descriptor).catch((error: unknown) => {
      if (descriptor === this.#descriptor) throw error;
    });
    // The folder holds the file's name. Not every system can sync one.
    const folder = await fs.promises.open(path.dirname(this.#stem)).catch(() => undefined);
    await folder?.sync().catch(() => {});
    await folder?.close();
  }

  close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }

  remove(): void {
    this.close();
    if (fs.existsSync(this.#path)) fs.rmSync(this.#path);
  }

  get #path(): string {
    return `${this.#stem}.${this.#ending}`;
  }
}
