import type { Seconds } from '../../shared/timeline/time';
import type { Rendering } from './Chunks';
import type { Stretch } from './Tape';

export type DecoderRequest =
  | { type: 'prepare'; url: string; from: Seconds; to: Seconds }
  | { type: 'render'; id: number; url: string; stretch: Stretch; sampleRate: number };

export interface DecoderReply {
  readonly id: number;
  readonly rendering: Rendering | undefined;
}

/** The window's line to the worker that decodes and resamples, which starts on first use. */
export class Decoder {
  readonly #waiting = new Map<number, (rendering: Rendering | undefined) => void>();
  #worker: Worker | undefined;
  #nextId = 0;

  /** Decodes a part of a file now, so that it is at hand when wanted. */
  prepare(url: string, from: Seconds, to: Seconds): void {
    this.#send({ type: 'prepare', url, from, to });
  }

  /** Undefined if the file cannot be read. */
  render(url: string, stretch: Stretch, sampleRate: number): Promise<Rendering | undefined> {
    const id = this.#nextId++;
    this.#send({ type: 'render', id, url, stretch, sampleRate });
    return new Promise((resolve) => this.#waiting.set(id, resolve));
  }

  #send(request: DecoderRequest): void {
    if (!this.#worker) {
      this.#worker = new Worker(new URL('./decoder.worker.ts', import.meta.url), {
        type: 'module',
      });
      this.#worker.onmessage = ({ data: { id, rendering } }: MessageEvent<DecoderReply>) => {
        this.#waiting.get(id)?.(rendering);
        this.#waiting.delete(id);
      };
    }
    this.#worker.postMessage(request);
  }
}
