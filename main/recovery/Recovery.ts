import fs from 'node:fs/promises';
import type { Notice } from '../../shared/ipc/bridge';
import { Refusal } from '../../shared/model/Refusal';
import { causeOf, codeOf, fileRefusal } from '../files/fileRefusal';
import { hasChanged } from '../files/fingerprint';
import { removeLitter } from '../files/writeWholeFile';
import { projectName, sourceOf, type Session } from '../Session';
import type { Journal } from './Journal';
import type { Abandoned, JournalFolder } from './JournalFolder';
import { decodeJournal, type JournalContents } from './journalFormat';

export interface Offer {
  readonly name: string;
  readonly file: string | undefined;
  readonly changed: Date;
  /** How many more offers are waiting. */
  readonly others: number;
  /** Why it cannot be restored, if it cannot. */
  readonly fault?: string;
}

interface RecoveryUser {
  ask(offer: Offer): Promise<'restore' | 'discard' | 'later'>;
  notify(notice: Notice): void;
}

/** Offers the unsaved work that editors which crashed have left behind. */
export class Recovery {
  readonly #session: Session;
  readonly #journal: Journal;
  readonly #folder: JournalFolder;
  readonly #user: RecoveryUser;

  constructor(session: Session, journal: Journal, folder: JournalFolder, user: RecoveryUser) {
    this.#session = session;
    this.#journal = journal;
    this.#folder = folder;
    this.#user = user;
  }

  /**
   * Offers each journal until one is restored, for which `mayReplace` must give up the open project.
   * Resolves to whether there was any.
   */
  async offer(mayReplace: () => Promise<boolean>): Promise<boolean> {
    const abandoned = await this.#folder.abandoned();
    for (const [at, journal] of abandoned.entries()) {
      const contents = await this.#ask(journal, abandoned.length - at - 1);
      if (!contents) continue;
      if (await mayReplace()) await this.#restore(journal.file, contents, abandoned.length - 1);
      break;
    }
    return abandoned.length > 0;
  }

  /** Resolves to the journal's contents if they are to be restored. */
  async #ask({ file, changed }: Abandoned, others: number): Promise<JournalContents | undefined> {
    let contents: JournalContents | undefined;
    let fault: string | undefined;
    try {
      contents = decodeJournal(await fs.readFile(file));
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return undefined;
      fault = fileRefusal(file, 'read', error).message;
    }
    const source = sourceOf(contents?.origin);
    if (source) await removeLitter(source.path);
    const offer = { name: projectName(contents?.origin), file: source?.path, changed, others };
    const answer = await this.#user.ask({ ...offer, ...(fault && { fault }) });
    if (answer === 'discard') await fs.rm(file, { force: true });
    return answer === 'restore' ? contents : undefined;
  }

  async #restore(file: string, contents: JournalContents, others: number): Promise<void> {
    const { origin, isDamaged } = contents;
    const source = sourceOf(origin);
    const project = contents.replay();
    const isOutdated = source !== undefined && (await hasChanged(source));
    this.#session.refuseIfLocked();
    const stem = await this.#folder.claim(file).catch((error: unknown) => {
      const cause = codeOf(error) === 'ENOENT' ? 'another window has taken it' : causeOf(error);
      throw new Refusal(`The unsaved work cannot be restored: ${cause}.`);
    });
    this.#session.restore(project, origin);
    this.#journal.takeOver(stem);

    const cautions = [
      isDamaged && 'Its journal was damaged, so the latest changes are missing.',
      isOutdated && 'Its file has been changed since.',
      others > 0 && 'There may be more under File ▸ Recover Unsaved Work.',
    ].filter(Boolean);
    this.#user.notify({
      level: cautions.length > 0 ? 'warning' : 'info',
      message: [`Restored the unsaved work on “${projectName(origin)}”.`, ...cautions].join(' '),
    });
  }
}
