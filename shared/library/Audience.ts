import type { Clock } from '../playback/Clock';
import { positionAt, type TransportState } from '../playback/transportState';
import { Listeners } from '../timeline/Listeners';
import { logError } from '../timeline/logError';
import type { Micros } from '../timeline/time';

/** A player's listeners, and what they may see and do: the part that every player shares. */
export class Audience<L extends { onError?(error: unknown): void }> {
  isClosed = false;
  readonly #listeners = new Listeners<L>((error) => this.report(error));
  readonly #clock: Clock;
  readonly #onListeners: (() => void) | undefined;
  #depth = 0;

  /** `onListeners` hears that one has been added or removed. */
  constructor(clock: Clock, onListeners?: () => void) {
    this.#clock = clock;
    this.#onListeners = onListeners;
  }

  /** Returns a function that removes the listener again. */
  add(listener: L): () => void {
    this.#listeners.add(listener);
    this.#onListeners?.();
    return () => this.remove(listener);
  }

  remove(listener: L): void {
    this.#listeners.remove(listener);
    this.#onListeners?.();
  }

  hears(callback: keyof L): boolean {
    return this.#listeners.some((listener) => listener[callback] !== undefined);
  }

  checkOpen(): void {
    if (this.isClosed) throw new Error('The player is closed.');
  }

  tell(call: (listener: L) => void): void {
    this.atPlayhead(() => this.#listeners.tell(call));
  }

  /** Runs users' code, which sees the playhead stand at the instant being played. */
  atPlayhead(run: () => void): void {
    this.#depth++;
    try {
      run();
    } finally {
      this.#depth--;
    }
  }

  playhead(state: TransportState): Micros {
    return this.#depth > 0 ? state.position : positionAt(state, this.#clock.now());
  }

  /** An error that no listener takes goes to the console, as does one thrown in taking it. */
  report(error: unknown): void {
    if (!this.hears('onError')) return logError(error);
    this.#listeners.ask((listener) => {
      try {
        listener.onError?.(error);
      } catch (another) {
        logError(another);
      }
    });
  }
}
