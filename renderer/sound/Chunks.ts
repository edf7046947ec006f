import type { Seconds } from '../../shared/timeline/time';
import { Recent } from './Recent';
import { REACH, resample } from './resample';
import { SoundFile, type Pcm } from './SoundFile';
import type { Stretch } from './Tape';

const CHUNK_FRAMES = 2 ** 15;
/** 64 MiB of stereo. */
const MOST_CHUNKS = 256;
const MOST_FILES = 48;

export interface Rendering {
  readonly pcm: Pcm;
  /** Of the whole file. */
  readonly duration: Seconds;
}

/** Decodes files in chunks, of which it keeps the latest, and plays stretches out of them. */
export class Chunks {
  readonly #files = new Recent<SoundFile>(MOST_FILES, (file) => file.close());
  readonly #chunks = new Recent<Pcm>(MOST_CHUNKS);
  /** One file at a time, to leave room for what is playing. */
  #learning = Promise.resolve();

  async prepare(url: string, from: Seconds, to: Seconds): Promise<void> {
    const { sampleRate } = await this.#file(url);
    await this.#cover(url, from * sampleRate - REACH, to * sampleRate + REACH);
  }

  async render(url: string, { from, to, frames }: Stretch, sampleRate: number): Promise<Rendering> {
    const file = await this.#file(url);
    const scale = file.sampleRate / sampleRate;
    const first = Math.floor(from * scale) - REACH;
    const last = Math.ceil(to * scale) + REACH;
    const source = Array.from({ length: file.channels }, () => new Float32Array(last - first));
    for (const { start, pcm } of await this.#cover(url, first, last)) {
      source.forEach((channel, place) => {
        const part = pcm[place]!.subarray(Math.max(0, first - start), last - start);
        channel.set(part, Math.max(0, start - first));
      });
    }
    const pcm = resample(source, from * scale - first, ((to - from) * scale) / frames, frames);
    return { pcm, duration: file.frames / file.sampleRate };
  }

  #file(url: string): Promise<SoundFile> {
    return this.#files.get(url, async () => {
      const file = await SoundFile.open(url);
      // A fault in the file comes up again when that part is read.
      this.#learning = this.#learning.then(() => file.learnLayout()).catch(() => {});
      return file;
    });
  }

  /** The chunks that hold those frames. */
  async #cover(url: string, first: number, last: number): Promise<{ start: number; pcm: Pcm }[]> {
    const file = await this.#file(url);
    const chunks = [];
    let start = Math.max(0, Math.floor(first / CHUNK_FRAMES)) * CHUNK_FRAMES;
    for (; start < Math.min(last, file.frames); start += CHUNK_FRAMES) {
      const read = (): Promise<Pcm> => file.read(start, start + CHUNK_FRAMES);
      chunks.push({ start, pcm: await this.#chunks.get(`${start} ${url}`, read) });
    }
    return chunks;
  }
}
