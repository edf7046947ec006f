import { createInterface, type Interface } from 'node:readline';
import type { Hold } from '../../shared/flow/flowState';
import type { PlaybackRequest } from '../../shared/ipc/playbackPort';
import { messageOf, Refusal } from '../../shared/model/Refusal';

/** Obeys the lines of standard input, which it leaves alone until the first is asked for. */
export class InputLines {
  hasEnded = false;
  readonly #perform: (request: PlaybackRequest) => void;
  readonly #warn: (message: string) => void;
  #reader: Interface | undefined;
  #lines: AsyncIterator<string> | undefined;
  #count = 0;

  constructor(perform: (request: PlaybackRequest) => void, warn: (message: string) => void) {
    this.#perform = perform;
    this.#warn = warn;
  }

  /** Resolves to false if there are no more. A line that cannot be obeyed is a warning. */
  async obeyNext(): Promise<boolean> {
    if (this.hasEnded) return false;
    this.#reader ??= createInterface({ input: process.stdin, crlfDelay: Infinity });
    this.#lines ??= this.#reader[Symbol.asyncIterator]();
    const next = await this.#lines.next().catch(() => undefined);
    if (!next || next.done) this.hasEnded = true;
    else if (!this.hasEnded) this.#obey(next.value.trim());
    return !this.hasEnded;
  }

  close(): void {
    this.hasEnded = true;
    if (!this.#reader) return;
    this.#reader.close();
    process.stdin.destroy();
  }

  #obey(line: string): void {
    this.#count++;
    try {
      if (line) this.#perform(requestOf(line));
    } catch (error) {
      this.#warn(`line ${this.#count} of the input: ${messageOf(error)}`);
    }
  }
}

/** The line that would release a hold. */
export function lineFor(hold: Hold): string {
  if (hold.type === 'wait') return `signal ${hold.signal}`;
  return hold.type === 'pause' ? 'go' : 'choose N';
}

function requestOf(line: string): PlaybackRequest {
  if (line === 'go') return { type: 'go' };
  const signal = /^signal\s+(.+)$/.exec(line)?.[1];
  if (signal) return { type: 'signal', signal };
  const number = Number(/^choose\s+(\d+)$/.exec(line)?.[1]);
  if (number >= 1) return { type: 'choose', choice: number - 1 };
  throw new Refusal('It must be “go”, “signal NAME”, or “choose N” with N from 1.');
}
