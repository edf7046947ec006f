import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { isPresent } from './presence';

const NAME = /^(?<owner>[\da-f]{16})\.[\da-f-]+\.(?<ending>journal|standby|partial)$/;

export interface Abandoned {
  readonly file: string;
  readonly changed: Date;
}

/** Where all running editors keep their journals, each named `OWNER.ID.journal`. */
export class JournalFolder {
  readonly #path: string;
  readonly #owner: string;

  constructor(folder: string, owner: string) {
    this.#path = folder;
    this.#owner = owner;
  }

  /** A path for one of this editor's journals, without its ending. */
  newStem(): string {
    return path.join(this.#path, `${this.#owner}.${randomUUID()}`);
  }

  /** The journals of editors that have ended, newest first. Their other files are deleted. */
  async abandoned(): Promise<Abandoned[]> {
    const found: Abandoned[] = [];
    for (const name of await fs.readdir(this.#path).catch(() => [])) {
      const { owner, ending } = NAME.exec(name)?.groups ?? {};
      if (!owner || (await isPresent(owner))) continue;
      const file = path.join(this.#path, name);
      // Another editor may be doing the same.
      const stats = await fs.stat(file).catch(() => undefined);
      if (ending !== 'journal') await fs.rm(file).catch(() => {});
      else if (stats) found.push({ file, changed: stats.mtime });
    }
    return found.sort((a, b) => b.changed.getTime() - a.changed.getTime());
  }

  /** Makes a journal this editor's, and gives its new stem. Of two that try, one is rejected. */
  async claim(file: string): Promise<string> {
    const stem = this.newStem();
    await fs.rename(file, `${stem}.journal`);
    return stem;
  }
}
