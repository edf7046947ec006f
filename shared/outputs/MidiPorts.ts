import { SECOND, type Micros } from '../timeline/time';
import type { OutputHost } from './OutputHost';

const POLL_INTERVAL: Micros = SECOND;

/** ALSA ends a name with client and port numbers, and hands out a new client on each plugging in. */
const ALSA_NUMBERS = / \d+:\d+$/;

/** The computer's MIDI ports. It looks for them only while someone is watching. */
export class MidiPorts {
  readonly #host: OutputHost;
  readonly #watchers = new Set<() => void>();
  #names: readonly string[] | undefined = [];
  #cancelPoll: (() => void) | undefined;

  constructor(host: OutputHost) {
    this.#host = host;
  }

  /** As last seen. Undefined if the computer has no MIDI system. */
  get names(): readonly string[] | undefined {
    return this.#names;
  }

  /** The present name of a remembered port. */
  find(remembered: string): string | undefined {
    const lasting = (name: string): string => name.replace(ALSA_NUMBERS, '');
    const names = this.#names ?? [];
    return (
      names.find((name) => name === remembered) ??
      names.find((name) => lasting(name) === lasting(remembered))
    );
  }

  /** Looks now, and calls `watcher` after each later look. Returns a function that stops that. */
  watch(watcher: () => void): () => void {
    this.#watchers.add(watcher);
    this.#look();
    return () => {
      this.#watchers.delete(watcher);
      if (this.#watchers.size === 0) this.#cancelPoll?.();
    };
  }

  #look(): void {
    this.#cancelPoll?.();
    this.#names = this.#host.midi.portNames();
    if (!this.#names) return;
    this.#cancelPoll = this.#host.setTimer(POLL_INTERVAL, () => {
      this.#look();
      for (const watcher of this.#watchers) watcher();
    });
  }
}
