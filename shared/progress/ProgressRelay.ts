import type { ProjectPlayer } from '../playback/ProjectPlayer';
import { SECOND, type Micros } from '../timeline/time';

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
 * Sends progress to be kept a second after it changes, and so every second while playing. It is
 * silent about a project until what was kept has been restored, so an empty start never replaces that.
 */
export class ProgressRelay {
  readonly #player: ProjectPlayer;
  readonly #host: RelayHost;
  #opened: number | undefined;
  #cancelTimer: (() => void) | undefined;

  constructor(player: ProjectPlayer, host: RelayHost) {
    this.#player = player;
    this.#host = host;
    player.progress.onChange(() => this.#sendSoon());
  }

  /** Stops playback. */
  restore({ opened, text }: SavedProgress): void {
    this.#player.perform({ type: 'stop' });
    this.#player.perform({ type: 'resetProgress' });
    this.#player.progress.restore(text);
    this.#opened = opened;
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
    this.#player.notePosition();
    this.#host.keepProgress?.({ opened: this.#opened, text: this.#player.progress.save() });
  }

  #sendSoon(): void {
    if (this.#opened === undefined) return;
    this.#cancelTimer ??= this.#host.setTimer(SECOND, () => this.send());
  }
}
