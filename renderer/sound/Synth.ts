import type { Seconds } from '../../shared/timeline/time';
import { Voice, type Tone } from './Voice';

const MOST_VOICES = 32;

/** How long Web Audio's compressor holds sound back. Notes must be started this much early. */
export const SYNTH_DELAY: Seconds = 0.006;

/** The built-in synthesiser. Its limiter is its own: clips do not pass through it. */
export class Synth {
  readonly #limiter: DynamicsCompressorNode;
  #voices: Voice[] = [];

  constructor(context: BaseAudioContext) {
    const limits = { threshold: -12, knee: 0, ratio: 20, attack: 0.001, release: 0.15 };
    this.#limiter = new DynamicsCompressorNode(context, limits);
    this.#limiter.connect(context.destination);
  }

  /** With every voice in use, the note takes the first that was released, or else the oldest. */
  play(tone: Tone, time: Seconds): Voice {
    const now = this.#limiter.context.currentTime;
    const start = Math.max(time, now);
    this.#voices = this.#voices.filter(({ end }) => end > now);
    const busy = this.#voices.filter((voice) => voice.start <= start && voice.end > start);
    if (busy.length >= MOST_VOICES) {
      const heldUntil = ({ releasedAt }: Voice): Seconds => Math.min(releasedAt, start);
      busy.sort((a, b) => heldUntil(a) - heldUntil(b) || a.start - b.start)[0]!.cut(start);
    }
    const voice = new Voice(this.#limiter, tone, start);
    this.#voices.push(voice);
    return voice;
  }

  /** Cuts every note that has begun. */
  silence(): void {
    const now = this.#limiter.context.currentTime;
    for (const voice of this.#voices) if (voice.start <= now) voice.cut();
  }
}
