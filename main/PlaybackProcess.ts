import type { Notice } from '../shared/ipc/bridge';
import type { NetworkAccess } from '../shared/ipc/network';
import type { SavedProgress } from '../shared/progress/ProgressRelay';
import type { FromPlayback, ToPlayback } from './playback/messages';

/** How long quitting waits for open ranges to end and the last packets to leave. */
const STOP_TIMEOUT_MS = 1_000;
/** A process that dies this often, this quickly, will not be cured by starting it again. */
const RESTART_LIMIT = { times: 5, withinMs: 10_000 } as const;

/** As much of a utility process as is needed here. */
export interface Child<Port> {
  postMessage(message: ToPlayback, ports?: Port[]): void;
  on(event: 'message', listener: (message: FromPlayback) => void): unknown;
  on(event: 'exit', listener: () => void): unknown;
}

export interface PlaybackOwner<Port> {
  fork(): Child<Port>;
  /** The document as it is now, encoded. */
  snapshot(): string;
  /** The ports of the process that died are of no more use. */
  onRestarted(): void;
  onProgress(saved: SavedProgress): void;
  notify(notice: Notice): void;
}

/** Main's handle on the playback process: it feeds it, and starts it again if it dies. */
export class PlaybackProcess<Port> {
  readonly #owner: PlaybackOwner<Port>;
  #child: Child<Port> | undefined;
  #access: NetworkAccess | undefined;
  #deaths: number[] = [];
  /** Set once the process has been asked to stop for good. */
  #onStopped: (() => void) | undefined;

  constructor(owner: PlaybackOwner<Port>) {
    this.#owner = owner;
    this.#start();
  }

  /** Passes on an encoded message from the document. */
  feed(json: string): void {
    this.#child?.postMessage({ type: 'document', json });
  }

  /** Call it after each project is opened too, as that withdraws the allowed hosts. */
  setAccess({ allowedHosts, remote }: NetworkAccess): void {
    this.#access = { allowedHosts, remote };
    this.#child?.postMessage({ type: 'access', access: this.#access });
  }

  restoreProgress(saved: SavedProgress): void {
    this.#child?.postMessage({ type: 'restoreProgress', saved });
  }

  /** The answer goes to `onProgress`. */
  askForProgress(): void {
    this.#child?.postMessage({ type: 'askForProgress' });
  }

  /** Has playback serve the window at the other end of `port`. */
  connect(port: Port): void {
    this.#child?.postMessage({ type: 'connect' }, [port]);
  }

  /** Resolves once every open range has ended, or soon anyway if the process does not answer. */
  stop(): Promise<void> {
    return new Promise((resolve) => {
      if (!this.#child) return resolve();
      this.#onStopped = resolve;
      this.#child.postMessage({ type: 'stop' });
      setTimeout(resolve, STOP_TIMEOUT_MS);
    });
  }

  #start(): void {
    this.#child = this.#owner.fork();
    this.#child.on('message', (message) => {
      if (message.type === 'resync') this.#catchUp();
      else if (message.type === 'progress') this.#owner.onProgress(message.saved);
      else this.#onStopped?.();
    });
    this.#child.on('exit', () => {
      this.#child = undefined;
      if (this.#onStopped) this.#onStopped();
      else this.#restart();
    });
    this.#catchUp();
  }

  #catchUp(): void {
    this.feed(this.#owner.snapshot());
    if (this.#access) this.setAccess(this.#access);
  }

  #restart(): void {
    const now = Date.now();
    this.#deaths = [...this.#deaths.filter((time) => now - time < RESTART_LIMIT.withinMs), now];
    if (this.#deaths.length > RESTART_LIMIT.times) {
      const message = 'Playback keeps failing. Save your work, then start Cuelane again.';
      return this.#owner.notify({ level: 'error', message });
    }
    this.#start();
    this.#owner.onRestarted();
    const message = 'Playback failed and was restarted. It is now stopped, at the start.';
    this.#owner.notify({ level: 'error', message });
  }
}
