import { dequal } from 'dequal/lite';
import type { Snapshot } from '../shared/document/Replica';
import type { Notice } from '../shared/ipc/bridge';
import type { NetworkAccess } from '../shared/ipc/network';
import type { PlaybackReport } from '../shared/ipc/playbackPort';
import { isRunning, type Checkpoint } from '../shared/playback/checkpoint';
import type { SavedProgress } from '../shared/progress/ProgressRelay';
import type { FromPlayback, ToPlayback } from './playback/messages';
import { Watchdog } from './Watchdog';

/** How long quitting waits for open ranges to end and the last packets to leave. */
const STOP_TIMEOUT_MS = 1_000;
/** A process that dies this often, this quickly, will not be cured by starting it again. */
const RESTART_LIMIT = { times: 5, withinMs: 10_000 } as const;
/** Playback mends a stall of ten seconds by itself. */
const LONGEST_SILENCE_SECONDS = 15;

const RESTARTED = 'Playback failed and was restarted.';

/** As much of a utility process as is needed here. */
interface Child<Port> {
  readonly pid?: number | undefined;
  postMessage(message: ToPlayback, ports?: Port[]): void;
  on(event: 'message', listener: (message: FromPlayback) => void): unknown;
  on(event: 'exit', listener: () => void): unknown;
}

interface PlaybackOwner<Port> {
  fork(): Child<Port>;
  /** Ends a process that no longer answers. */
  kill(child: Child<Port>): void;
  /** The document as it is now, encoded. */
  snapshot(): string;
  /** A new process needs the progress before it can resume. */
  handOverProgress(): void;
  /** Whether a show is playing or holding. It may be told the same many times. */
  onRunning(isRunning: boolean): void;
  /** The ports of the process that died are of no more use. */
  reconnectWindows(): void;
  onProgress(saved: SavedProgress): void;
  notify(notice: Notice): void;
}

/** Main's handle on the playback process: it feeds it, and has another carry on if it dies or hangs. */
export class PlaybackProcess<Port extends { postMessage(reports: PlaybackReport[]): void }> {
  readonly #owner: PlaybackOwner<Port>;
  readonly #watchdog = new Watchdog(LONGEST_SILENCE_SECONDS);
  #child: Child<Port> | undefined;
  #granted: { readonly access: NetworkAccess; readonly opened: number } | undefined;
  #checkpoint: Checkpoint | undefined;
  /** Until a new process has resumed, its checkpoints tell only of its blank start. */
  #isResuming = false;
  #deaths: number[] = [];
  /** Set once the process has been asked to stop for good. */
  #onStopped: (() => void) | undefined;

  constructor(owner: PlaybackOwner<Port>) {
    this.#owner = owner;
    this.#start();
  }

  /** Whether a show is playing or holding. */
  get isRunning(): boolean {
    return Boolean(this.#child && this.#checkpoint && isRunning(this.#checkpoint.state));
  }

  /** Whether a menu or a question holds the show. */
  get awaitsAnswer(): boolean {
    const type = this.#checkpoint?.halt?.held.action.type;
    return type === 'menu' || type === 'question';
  }

  /** Passes on an encoded message from the document. */
  feed(json: string): void {
    this.#child?.postMessage({ type: 'document', json });
  }

  /** Passes on only news, and each opening of a project is that: it withdraws the allowed hosts. */
  setAccess({ allowedHosts, remote }: NetworkAccess, opened: Snapshot['opened']): void {
    const granted = { access: { allowedHosts, remote }, opened };
    if (dequal(granted, this.#granted)) return;
    this.#granted = granted;
    this.#sendAccess();
  }

  restoreProgress(saved: SavedProgress): void {
    this.#child?.postMessage({ type: 'restoreProgress', saved });
  }

  /** The answer goes to `onProgress`. */
  askForProgress(): void {
    this.#child?.postMessage({ type: 'askForProgress' });
  }

  /** The computer is about to sleep. */
  suspend(): void {
    this.#child?.postMessage({ type: 'suspend' });
  }

  /** Has playback serve the window at the other end of `port`, or says that it has gone. */
  connect(port: Port): void {
    if (this.#child) this.#child.postMessage({ type: 'connect' }, [port]);
    else port.postMessage([{ type: 'gone' }]);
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
    const child = (this.#child = this.#owner.fork());
    this.#watchdog.watch({
      ask: () => child.postMessage({ type: 'ping' }),
      end: () => this.#owner.kill(child),
    });
    child.on('message', (message) => this.#receive(message));
    child.on('exit', () => {
      this.#child = undefined;
      this.#watchdog.rest();
      if (this.#onStopped) this.#onStopped();
      else this.#restart();
    });
    this.#catchUp();
  }

  #receive(message: FromPlayback): void {
    switch (message.type) {
      case 'pong':
        return this.#watchdog.hear();
      case 'resync':
        return this.#catchUp();
      case 'progress':
        return this.#owner.onProgress(message.saved);
      case 'checkpoint':
        if (this.#isResuming) return;
        this.#checkpoint = message.checkpoint;
        return this.#owner.onRunning(isRunning(message.checkpoint.state));
      case 'resumed':
        this.#isResuming = false;
        return this.#tellOfFailure(`${RESTARTED} ${message.text}`);
      case 'stopped':
        return this.#onStopped?.();
    }
  }

  /** The operator may be watching the stage, and must still find this on looking back. */
  #tellOfFailure(message: string): void {
    this.#owner.notify({ level: 'error', message, stays: true });
  }

  #catchUp(): void {
    this.feed(this.#owner.snapshot());
    this.#sendAccess();
  }

  #sendAccess(): void {
    if (this.#granted) this.#child?.postMessage({ type: 'access', access: this.#granted.access });
  }

  #restart(): void {
    const now = Date.now();
    this.#deaths = [...this.#deaths.filter((time) => now - time < RESTART_LIMIT.withinMs), now];
    if (this.#deaths.length > RESTART_LIMIT.times) {
      this.#owner.onRunning(false);
      this.#owner.reconnectWindows();
      const message = 'Playback keeps failing. Save your work, then start Cuelane again.';
      return this.#tellOfFailure(message);
    }
    this.#start();
    this.#owner.handOverProgress();
    const checkpoint = this.#checkpoint;
    this.#isResuming = checkpoint !== undefined;
    if (checkpoint) this.#child?.postMessage({ type: 'resume', checkpoint });
    else this.#tellOfFailure(RESTARTED);
    this.#owner.reconnectWindows();
  }
}
