import {
  AudioSampleSink,
  BlobSource,
  EncodedPacketSink,
  FLAC,
  Input,
  MP3,
  OGG,
  UrlSource,
  WAVE,
} from 'mediabunny';
import type { AudioSample } from 'mediabunny';
import { messageOf, Refusal } from '../../shared/model/Refusal';
import { toMicros, type Micros, type Seconds } from '../../shared/timeline/time';

/** How many of the file's own bytes are kept. */
const CACHE_BYTES = 4 * 2 ** 20;
/** Reads wait for no more than this much of `learnLayout`. */
const LAYOUT_STEP: Seconds = 5;

/** Samples from -1 to 1, in one array for each channel. */
export type Pcm = Float32Array<ArrayBuffer>[];

/**
 * A WAV, MP3, FLAC or Ogg file, decoded a stretch at a time, in a window or a worker. Frames count
 * from the first sample after the encoder's delay. What cannot be decoded throws a `Refusal`.
 */
export class SoundFile {
  private constructor(
    private readonly input: Input,
    private readonly sink: AudioSampleSink,
    readonly sampleRate: number,
    readonly channels: number,
    readonly frames: number,
  ) {}

  /** A URL must answer Range requests. */
  static async open(file: string | Blob): Promise<SoundFile> {
    const source =
      file instanceof Blob
        ? new BlobSource(file)
        : new UrlSource(file, {
            maxCacheSize: CACHE_BYTES,
            getRetryDelay: () => null,
            // A failure while reading ahead comes up again when those bytes are needed.
            handleUnhandledError: () => {},
          });
    const input = new Input({ source, formats: [WAVE, OGG, FLAC, MP3] });
    try {
      if (!(await input.canRead())) throw new Refusal('It is not a WAV, MP3, FLAC or Ogg file.');
      const track = await input.getPrimaryAudioTrack();
      if (!track) throw new Refusal('It holds no sound.');
      if (!(await track.canDecode())) throw new Refusal('Its encoding is not supported.');
      const sampleRate = await track.getSampleRate();
      const channels = await track.getNumberOfChannels();
      // What an MP3 says of its length may be a guess from its first frame.
      const isMp3 = (await input.getFormat()) === MP3;
      const seconds =
        (isMp3 ? null : await track.getDurationFromMetadata()) ?? (await track.computeDuration());
      const frames = Math.round(seconds * sampleRate);
      if (!(frames > 0)) throw new Refusal('It holds no sound.');
      return new SoundFile(input, new AudioSampleSink(track), sampleRate, channels, frames);
    } catch (error) {
      input.dispose();
      throw refusalOf(error);
    }
  }

  get duration(): Micros {
    return toMicros(this.frames / this.sampleRate);
  }

  /** Exactly the frames in `[from, to)`, with silence for those outside the file. */
  async read(from: number, to: number): Promise<Pcm> {
    const whole = Array.from({ length: this.channels }, () => new Float32Array(to - from));
    for await (const { frame, pcm } of this.stream(from, to)) {
      whole.forEach((channel, place) => channel.set(pcm[place] ?? [], frame - from));
    }
    return whole;
  }

  /** The file's frames in `[from, to)`, in small blocks, each with the number of its first. */
  async *stream(from = 0, to = this.frames): AsyncGenerator<{ frame: number; pcm: Pcm }> {
    const { sampleRate } = this;
    const [first, last] = [Math.max(0, from), Math.min(to, this.frames)];
    if (first >= last) return;
    try {
      for await (const sample of this.sink.samples(first / sampleRate, last / sampleRate)) {
        const start = Math.round(sample.timestamp * sampleRate);
        const frame = Math.max(start, first);
        const count = Math.min(start + sample.numberOfFrames, last) - frame;
        const pcm = count > 0 && pcmOf(sample, frame - start, count);
        sample.close();
        if (pcm) yield { frame, pcm };
      }
    } catch (error) {
      throw refusalOf(error);
    }
  }

  /** FLAC is sought by reading up to the place. This reads it through beforehand. */
  async learnLayout(): Promise<void> {
    if ((await this.input.getFormat()) !== FLAC) return;
    const packets = new EncodedPacketSink((await this.input.getPrimaryAudioTrack())!);
    for (let time = 0; time < this.frames / this.sampleRate; time += LAYOUT_STEP) {
      await packets.getPacket(time, { metadataOnly: true });
      await new Promise((resolve) => setTimeout(resolve));
    }
  }

  close(): void {
    this.input.dispose();
  }
}

function pcmOf(sample: AudioSample, frameOffset: number, frameCount: number): Pcm {
  return Array.from({ length: sample.numberOfChannels }, (_, planeIndex) => {
    const channel = new Float32Array(frameCount);
    sample.copyTo(channel, { format: 'f32-planar', planeIndex, frameOffset, frameCount });
    return channel;
  });
}

function refusalOf(error: unknown): Refusal {
  return error instanceof Refusal ? error : new Refusal(`It cannot be read: ${messageOf(error)}`);
}
