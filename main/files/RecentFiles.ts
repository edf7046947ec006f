import fs from 'node:fs';
import path from 'node:path';
import { writeWholeFile } from './writeWholeFile';

const MOST_KEPT = 10;

/** The files last opened or saved, newest first. Trouble with the list never stops other work. */
export class RecentFiles {
  readonly #listFile: string;
  readonly #onChange: (files: readonly string[]) => void;
  #files: readonly string[];
  #isStored = true;

  constructor(listFile: string, onChange: (files: readonly string[]) => void) {
    this.#listFile = listFile;
    this.#onChange = onChange;
    this.#files = readList(listFile);
  }

  get files(): readonly string[] {
    return this.#files;
  }

  add(file: string): Promise<void> {
    return this.#keep([file, ...this.#without(file)]);
  }

  remove(file: string): Promise<void> {
    return this.#keep(this.#without(file));
  }

  clear(): Promise<void> {
    return this.#keep([]);
  }

  /** Read afresh, as another running editor may have changed the list. */
  #without(file: string): string[] {
    const files = this.#isStored ? readList(this.#listFile) : this.#files;
    return files.filter((other) => other !== file);
  }

  async #keep(files: readonly string[]): Promise<void> {
    this.#files = files.slice(0, MOST_KEPT);
    this.#onChange(this.#files);
    this.#isStored = false;
    await writeWholeFile(this.#listFile, JSON.stringify(this.#files, null, 2)).then(
      () => (this.#isStored = true),
      console.error,
    );
  }
}

/** As much of the list as can be made out. */
function readList(listFile: string): string[] {
  try {
    const list: unknown = JSON.parse(fs.readFileSync(listFile, 'utf8'));
    return Array.isArray(list) ? [...new Set(list.filter(isAbsolutePath))].slice(0, MOST_KEPT) : [];
  } catch {
    return [];
  }
}

function isAbsolutePath(entry: unknown): entry is string {
  return typeof entry === 'string' && path.isAbsolute(entry);
}
