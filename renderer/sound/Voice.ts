import type { Seconds } from '../../shared/timeline/time';

export interface Tone {
  readonly pitch: number;
  readonly velocity: number;
}

const LOUDEST = 0.14;
const ATTACK: Seconds = 0.002;
/** Even a note of no length is held for this long. */
const SHORTEST: Seconds = 0.03;
/** Time constants: of a key let go, and of a note cut short. */
const RELEASE: Seconds = 0.07;
const CUT: Seconds = 0.004;
/** After this many time constants, nothing can be heard. */
const DIES_AFTER = 9;

/** One note of an electric piano: a sine, bent by another that dies away sooner. */
export class Voice {
  readonly start: Seconds;
  readonly #context: BaseAudioContext;
  readonly #oscillators: OscillatorNode[];
  readonly #damper: GainNode;
  #releasedAt: Seconds = Infinity;
  #cutAt: Seconds = Infinity;

  constructor(output: AudioNode, { pitch, velocity }: Tone, start: Seconds) {
    const { context } = output;
    const frequency = Math.min(440 * 2 ** ((pitch - 69) / 12), context.sampleRate / 2);
    const force = velocity / 127;
    // As on a piano, low notes are richer and ring for longer.
    const depth = 2 ** ((60 - Math.max(pitch, 36)) / 24);

    const carrier = new OscillatorNode(context, { frequency });
    const modulator = new OscillatorNode(context, { frequency });
    const brightness = new GainNode(context, { gain: 0 });
    const bend = frequency * depth * (0.4 + 1.8 * force ** 2);
    brightness.gain.setValueAtTime(bend, start).setTargetAtTime(bend / 5, start, 0.3 * depth);
    const level = new GainNode(context, { gain: 0 });
    const peak = LOUDEST * force ** 1.5;
    level.gain.setValueAtTime(0, start).linearRampToValueAtTime(peak, start + ATTACK);
    level.gain.setTargetAtTime(peak / 8, start + ATTACK, 1.2 * depth);

    this.start = start;
    this.#context = context;
    this.#damper = new GainNode(context);
    this.#oscillators = [carrier, modulator];
    modulator.connect(brightness).connect(carrier.frequency);
    carrier.connect(level).connect(this.#damper).connect(output);
    carrier.onended = () => this.#damper.disconnect();
    for (const oscillator of this.#oscillators) oscillator.start(start);
  }

  get releasedAt(): Seconds {
    return this.#releasedAt;
  }

  /** Whether it has had its full length, but for the little that it may have started late. */
  get isPlayedOut(): boolean {
    const now = this.#context.currentTime;
    return this.start <= now && this.#releasedAt <= now + SHORTEST;
  }

  /** When it stops counting as one of the synthesiser's voices. */
  get end(): Seconds {
    return Math.min(this.#releasedAt + RELEASE * DIES_AFTER, this.#cutAt);
  }

  /** Lets the key go at `time`. Until then, the time may be changed. */
  release(time: Seconds): void {
    const now = this.#context.currentTime;
    if (Math.min(this.#releasedAt, this.#cutAt) <= now) return;
    const releasedAt = Math.max(time, now, this.start + SHORTEST);
    if (releasedAt === this.#releasedAt) return;
    this.#releasedAt = releasedAt;
    this.#damper.gain.cancelScheduledValues(now);
    if (releasedAt < this.#cutAt) this.#damper.gain.setTargetAtTime(0, releasedAt, RELEASE);
    this.#scheduleEnd();
  }

  /** Silences it at `time`, as quickly as can be done without a click. */
  cut(time: Seconds = this.#context.currentTime): void {
    if (time >= this.end) return;
    this.#cutAt = time;
    this.#damper.gain.cancelScheduledValues(time);
    this.#scheduleEnd();
  }

  #scheduleEnd(): void {
    const cutAt = this.#cutAt;
    if (cutAt < Infinity) this.#damper.gain.setTargetAtTime(0, cutAt, CUT);
    const silentAt = cutAt <= this.start ? cutAt : this.end + CUT * DIES_AFTER;
    // A stop cannot be taken back, only put off.
    for (const oscillator of this.#oscillators) oscillator.stop(Math.min(silentAt, 2 ** 31));
  }
}
