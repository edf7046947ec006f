import type { DocumentMessage } from '../../shared/document/Replica';
import { encodeDocumentMessage, type Notice } from '../../shared/ipc/bridge';
import { causeOf } from '../files/fileRefusal';
import type { Origin, Session } from '../Session';
import { JournalFile, type Ending } from './JournalFile';
import type { JournalFolder } from './JournalFolder';
import { encodeRecord } from './journalFormat';

const SYNC_DELAY_MS = 250;
const RETRY_DELAY_MS = 10_000;
/** A larger project is kept on standby, so that its first edit need not wait for a snapshot. */
const QUICK_TO_WRITE = 250_000;

/**
 * Keeps the session's unsaved work on disk, as a snapshot and the updates since. It owes nothing to
 * the project's file. Trouble with it is a warning, and never stops an edit.
 */
export class Journal {
  readonly #session: Session;
  readonly #folder: JournalFolder;
  readonly #notify: (notice: Notice) => void;
  #file: JournalFile;
  #origin: Origin | undefined;
  /** The snapshot of a project just opened, held until the session knows its source. */
  #opened: string | undefined;
  #upkeep: NodeJS.Timeout | undefined;
  #hasFailed = false;
  #hasWarned = false;
  #isClosed = false;

  constructor(session: Session, folder: JournalFolder, notify: (notice: Notice) => void) {
    this.#session = session;
    this.#folder = folder;
    this.#notify = notify;
    this.#file = new JournalFile(folder.newStem());
    session.onChange(() => this.#attempt(() => this.#followSession()));
  }

  /** Takes each of the document's messages, with its encoding, before anyone else hears of it. */
  record(message: DocumentMessage, json: string): void {
    if ('project' in message) this.#opened = json;
    else this.#attempt(() => this.#recordUpdate(json));
  }

  /** Carries on in the claimed journal from which the session has just been restored. */
  takeOver(stem: string): void {
    const snapshot = this.#opened;
    this.#attempt(() => {
      this.#startAfresh(stem);
      this.#rewrite(snapshot);
    });
  }

  /** The work is saved or given up. */
  close(): void {
    this.#attempt(() => this.#file.remove());
    this.#isClosed = true;
    clearTimeout(this.#upkeep);
  }

  get #ending(): Ending {
    return this.#session.isEdited ? 'journal' : 'standby';
  }

  #recordUpdate(json: string): void {
    this.#takeUpOpened();
    if (this.#hasFailed) return;
    if (!this.#file.isOpen) return this.#rewrite();
    this.#file.append(encodeRecord('update', json));
    this.#file.rename(this.#ending);
  }

  #followSession(): void {
    this.#takeUpOpened();
    const file = this.#file;
    const isWorthKeeping = file.isOpen && file.size > QUICK_TO_WRITE;
    if (!this.#session.isEdited && !isWorthKeeping) return file.remove();
    if (!file.isOpen) return;
    if (this.#origin !== this.#session.origin) file.append(this.#sourceRecord());
    file.rename(this.#ending);
  }

  #takeUpOpened(): void {
    const snapshot = this.#opened;
    if (snapshot === undefined) return;
    this.#startAfresh(this.#folder.newStem());
    if (snapshot.length > QUICK_TO_WRITE) this.#rewrite(snapshot);
  }

  #startAfresh(stem: string): void {
    const previous = this.#file;
    this.#file = new JournalFile(stem);
    this.#opened = undefined;
    this.#hasFailed = false;
    previous.remove();
  }

  #rewrite(snapshot = encodeDocumentMessage(this.#session.document.snapshot)): void {
    this.#file.rewrite([this.#sourceRecord(), encodeRecord('snapshot', snapshot)], this.#ending);
    if (this.#hasWarned) {
      this.#notify({ level: 'info', message: 'Unsaved changes are safe from a crash again.' });
    }
    this.#hasFailed = this.#hasWarned = false;
  }

  #sourceRecord(): Buffer {
    this.#origin = this.#session.origin;
    return encodeRecord('source', JSON.stringify(this.#origin ?? null));
  }

  #attempt(write: () => void): void {
    if (this.#isClosed) return;
    try {
      write();
    } catch (error) {
      this.#fail(error);
    }
    this.#planUpkeep();
  }

  /** Nothing may follow a record that is torn, so the file rests until it can be rewritten. */
  #fail(error: unknown): void {
    this.#hasFailed = true;
    this.#file.close();
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    const message = `Unsaved changes would not survive a crash, as the recovery journal cannot be written: ${causeOf(error)}. Save often.`;
    this.#notify({ level: 'warning', message });
  }

  #planUpkeep(): void {
    if (this.#isClosed) return;
    this.#upkeep ??= setTimeout(
      () => {
        this.#upkeep = undefined;
        this.#keepUp().catch((error: unknown) => {
          this.#fail(error);
          this.#planUpkeep();
        });
      },
      this.#hasFailed ? RETRY_DELAY_MS : SYNC_DELAY_MS,
    ).unref();
  }

  async #keepUp(): Promise<void> {
    const isBehind = this.#hasFailed && this.#session.isEdited;
    if (isBehind || (this.#file.isOpen && this.#file.isOvergrown)) this.#rewrite();
    await this.#file.sync();
  }
}
