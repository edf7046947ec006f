import type { Seconds } from '../../shared/timeline/time';
import { Synth } from './Synth';

const AUDITION: Seconds = 0.25;

/** What the window plays through the speakers. */
export class Sound {
  #synth: Synth | undefined;

  /** Sounds a short note now, outside the timeline. */
  audition(pitch: number, velocity: number): void {
    this.#synth ??= new Synth(new AudioContext());
    const voice = this.#synth.play({ pitch, velocity }, 0);
    voice.release(voice.start + AUDITION);
  }

  /** Silences every note of the synthesiser. */
  panic(): void {
    this.#synth?.silence();
  }
}
