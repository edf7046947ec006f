import fs from 'node:fs';
import { dequal } from 'dequal/lite';
import { preferencesSchema, type Preferences } from '../../shared/ipc/preferences';
import { writeWholeFile } from '../files/writeWholeFile';

/** A drag makes a change on every frame, so writing waits for a lull this long. */
const WRITE_DELAY_MS = 300;

/** The user's preferences and their file. Trouble with the file never stops other work. */
export class PreferenceStore {
  readonly #file: string;
  #values: Preferences;
  #unwritten: Partial<Preferences> | undefined;
  #writeTimer: NodeJS.Timeout | undefined;
  #written = Promise.resolve();

  constructor(file: string) {
    this.#file = file;
    this.#values = readPreferences(file);
  }

  get values(): Preferences {
    return this.#values;
  }

  set<Name extends keyof Preferences>(name: Name, value: Preferences[Name]): void {
    if (dequal(value, this.#values[name])) return;
    this.#values = { ...this.#values, [name]: value };
    this.#unwritten = { ...this.#unwritten, [name]: value };
    clearTimeout(this.#writeTimer);
    this.#writeTimer = setTimeout(() => void this.flush(), WRITE_DELAY_MS);
  }

  /** Writes the changes into the file as it is by then, which another running editor may share. */
  flush(): Promise<void> {
    const changes = this.#unwritten;
    if (!changes) return this.#written;
    this.#unwritten = undefined;
    clearTimeout(this.#writeTimer);
    const text = (): string =>
      JSON.stringify({ ...readPreferences(this.#file), ...changes }, null, 2);
    return (this.#written = this.#written
      .then(() => writeWholeFile(this.#file, text()))
      .catch(console.error));
  }
}

function readPreferences(file: string): Preferences {
  try {
    return preferencesSchema.parse(JSON.parse(fs.readFileSync(file, 'utf8')));
  } catch {
    return preferencesSchema.parse({});
  }
}
