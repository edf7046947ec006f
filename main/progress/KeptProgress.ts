import type { Notice } from '../../shared/ipc/bridge';
import { messageOf } from '../../shared/model/Refusal';
import { fitProgress } from '../../shared/progress/fitProgress';
import type { SavedProgress } from '../../shared/progress/ProgressRelay';
import { noProgress } from '../../shared/progress/progressState';
import { readProgress, writeProgress } from '../../shared/progress/progressText';
import type { Session } from '../Session';
import type { ProgressStore } from './ProgressStore';

const NO_PROGRESS = writeProgress(noProgress());
const MOST_MISFITS = 10;
/** If playback takes longer than this to answer, what it last sent will do. */
const ANSWER_TIMEOUT_MS = 1_000;

/** As much of playback as is needed here. */
interface ProgressSource {
  restoreProgress(saved: SavedProgress): void;
  askForProgress(): void;
}

interface Opening {
  readonly opened: number;
  file: string | undefined;
  text: string;
}

/** Main's copy of the open project's progress, which outlasts playback and the app. */
export class KeptProgress {
  readonly #session: Session;
  readonly #store: ProgressStore;
  readonly #playback: ProgressSource;
  readonly #notify: (notice: Notice) => void;
  readonly #waiting: (() => void)[] = [];
  #current: Opening = { opened: NaN, file: undefined, text: NO_PROGRESS };
  /** Playback's last word on a project comes after the next has been opened. */
  #previous: Opening | undefined;

  constructor(
    session: Session,
    store: ProgressStore,
    playback: ProgressSource,
    notify: (notice: Notice) => void,
  ) {
    this.#session = session;
    this.#store = store;
    this.#playback = playback;
    this.#notify = notify;
    session.onChange(() => this.#followSession());
    this.#followSession();
  }

  /** Takes what playback has sent. */
  keep({ opened, text }: SavedProgress): void {
    const opening = [this.#current, this.#previous].find((one) => one?.opened === opened);
    if (opening && opening.text !== text) {
      opening.text = text;
      if (opening.file) this.#store.write(opening.file, text);
      const isReopened = opening !== this.#current && opening.file === this.#current.file;
      if (isReopened && opening.file) this.#load();
    }
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  /** Gives playback the progress as it was last kept. */
  handOver(): void {
    const { opened, text } = this.#current;
    this.#playback.restoreProgress({ opened, text });
  }

  /** The progress as of this moment. */
  async latest(): Promise<string> {
    await new Promise<void>((resolve) => {
      this.#waiting.push(resolve);
      setTimeout(resolve, ANSWER_TIMEOUT_MS);
      this.#playback.askForProgress();
    });
    return this.#current.text;
  }

  /** Takes what fits, with a notice of the rest. A `Refusal` leaves all as it was. */
  restore(text: string): void {
    const { state, misfits } = fitProgress(readProgress(text), this.#session.document.index);
    this.keep({ opened: this.#current.opened, text: writeProgress(state) });
    this.handOver();
    if (misfits.length === 0) return;
    const lines = ['Some progress no longer fits the project.', ...misfits.slice(0, MOST_MISFITS)];
    if (misfits.length > MOST_MISFITS) lines.push(`And ${misfits.length - MOST_MISFITS} more.`);
    this.#notify({ level: 'warning', message: lines.join('\n') });
  }

  #followSession(): void {
    const { opened } = this.#session.document.snapshot;
    const file = this.#session.source?.path;
    if (opened !== this.#current.opened) {
      this.#previous = this.#current;
      this.#current = { opened, file, text: NO_PROGRESS };
      this.#load();
    } else if (file && file !== this.#current.file) {
      this.#current.file = file;
      this.#store.write(file, this.#current.text);
    }
  }

  #load(): void {
    const { file } = this.#current;
    try {
      this.restore((file && this.#store.read(file)) ?? NO_PROGRESS);
    } catch (error) {
      this.handOver();
      this.#notify({ level: 'warning', message: `Progress starts afresh. ${messageOf(error)}` });
    }
  }
}
