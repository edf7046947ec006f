import { SECOND, type Micros } from '../timeline/time';
import type { Progress } from './Progress';

const SEND_DELAY: Micros = SECOND / 2;

export interface SavedProgress {
  /** Which opening of a project it belongs to, as the document's snapshots count them. */
  readonly opened: number;
  readonly text: string;
}

export interface RelayHost {
  setTimer(delay: Micros, callback: () => void): () => void;
  keepProgress?(saved: SavedProgress): void;
}

/**
 * Sends progress to be kept, soon after it changes. It is silent about a project until what was
 * kept for that has been restored, so that an empty start never replaces it.
 */
export class ProgressRelay {
  readonly #progress: Progress;
  readonly #host: RelayHost;
  #opened: number | undefined;
  #cancelTimer: (() => void) | undefined;

  constructor(progress: Progress, host: RelayHost) {
    this.#progress = progress;
    this.#host = host;
    progress.onChange(() => {
      if (this.#opened === undefined) return;
      this.#cancelTimer ??= host.setTimer(SEND_DELAY, () => this.send());
    });
  }

  restore({ opened, text }: SavedProgress): void {
    this.#opened = opened;
    this.#progress.restore(text);
  }

  /** Call it before a snapshot is taken up, while the progress is still the old project's. */
  beforeSnapshot(opened: number): void {
    if (opened === this.#opened) return;
    this.send();
    this.#opened = undefined;
  }

  send(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    if (this.#opened === undefined) return;
    this.#host.keepProgress?.({ opened: this.#opened, text: this.#progress.save() });
  }
}
