import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileRefusal } from '../files/fileRefusal';
import { writeWholeFile } from '../files/writeWholeFile';

/** The saved progress of every project file, each in a small file of its own. */
export class ProgressStore {
  readonly #folder: string;
  readonly #reportError: (error: unknown) => void;
  /** By project file. Only the latest is written, however slow the disk is. */
  readonly #unwritten = new Map<string, string>();
  #writing: Promise<void> = Promise.resolve();
  #hasFailed = false;

  /** `reportError` hears only the first of a series of failed writes. */
  constructor(folder: string, reportError: (error: unknown) => void) {
    this.#folder = folder;
    this.#reportError = reportError;
  }

  read(projectFile: string): string | undefined {
    const file = this.#fileFor(projectFile);
    const unwritten = this.#unwritten.get(projectFile);
    return unwritten ?? (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined);
  }

  write(projectFile: string, text: string): void {
    this.#unwritten.set(projectFile, text);
    this.#writing = this.#writing.then(() => this.#writeOut(projectFile));
  }

  /** Resolves once every write so far is over. */
  settled(): Promise<void> {
    return this.#writing;
  }

  async #writeOut(projectFile: string): Promise<void> {
    const text = this.#unwritten.get(projectFile);
    if (text === undefined) return;
    try {
      await fs.promises.mkdir(this.#folder, { recursive: true }).catch((error: unknown) => {
        throw fileRefusal(this.#folder, 'written', error);
      });
      await writeWholeFile(this.#fileFor(projectFile), text);
      if (this.#unwritten.get(projectFile) === text) this.#unwritten.delete(projectFile);
      this.#hasFailed = false;
    } catch (error) {
      if (!this.#hasFailed) this.#reportError(error);
      this.#hasFailed = true;
    }
  }

  #fileFor(projectFile: string): string {
    return path.join(this.#folder, `${createHash('sha256').update(projectFile).digest('hex')}.txt`);
  }
}
