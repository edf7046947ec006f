import type { Clip } from '../../shared/model/item';
import { clamp, SECOND, toSeconds, type Seconds } from '../../shared/timeline/time';
import type { Decoder } from './Decoder';
import { Fader, GLIDE } from './Fader';
import type { Pcm } from './SoundFile';
import type { Sounding } from './soundsAhead';
import { Tape } from './Tape';

/** How far ahead sound is handed to the context: a window that hangs for less is not heard to. */
export const LOOK_AHEAD: Seconds = 1;

/** A cut into or out of an asset is faded over this long before it, so two in a row crossfade. */
const EDGE: Seconds = 0.003;
/** The least notice that the context is given. */
const NOTICE: Seconds = 0.005;
/** The first stretch is short, to be ready soon. */
const FIRST_STRETCH: Seconds = 0.06;
const STRETCH: Seconds = 0.2;

/** A clip's sound, with its times on the audio clock. */
interface Course {
  readonly clip: Clip;
  readonly origin: Seconds;
  readonly end: Seconds;
  /** In decibels, the track's included. */
  readonly gain: number;
}

/** One playing of a clip: stretches of its asset laid end to end on the audio clock. */
export class ClipVoice {
  readonly url: string;
  readonly #context: BaseAudioContext;
  readonly #decoder: Decoder;
  readonly #fader: Fader;
  readonly #sources = new Set<AudioBufferSourceNode>();
  readonly #rate: number;
  /** Undefined once it has been cut. */
  #course: Course | undefined;
  #tape: Tape | undefined;
  #start: Seconds = 0;
  /** The frame at which the stretches that the context has been given run out. */
  #filledTo: number | undefined;
  #isFilling = false;
  #assetDuration: Seconds = Infinity;

  constructor(context: BaseAudioContext, decoder: Decoder, url: string, rate: number) {
    this.url = url;
    this.#context = context;
    this.#decoder = decoder;
    this.#rate = rate;
    this.#fader = new Fader(context);
    this.#fader.node.connect(context.destination);
  }

  /** Call this often. `offset` leads from the playback clock to the audio clock. */
  follow({ item, origin, start, end }: Sounding<Clip>, trackGain: number, offset: number): void {
    const heard = (time: number): Seconds => (time + offset) / SECOND;
    const gain = item.gain + trackGain;
    this.#start = heard(start);
    this.#course = { clip: item, origin: heard(origin), end: heard(end), gain };
    this.#setLevels(this.#course);
    if (!this.#isFilling) void this.#fill();
  }

  cut(): void {
    this.#course = undefined;
    this.#fader.follow(() => 0);
    for (const source of this.#sources) source.stop(this.#context.currentTime + GLIDE);
    this.#leaveIfDone();
  }

  #setLevels({ clip, origin, end, gain }: Course): void {
    const timeOf = (place: number): Seconds => origin + toSeconds(clip.offset + place) / this.#rate;
    const [fadeInFrom, fadeInTo] = [timeOf(0), timeOf(clip.fadeIn)];
    const [fadeOutFrom, fadeOutTo] = [timeOf(clip.duration - clip.fadeOut), timeOf(clip.duration)];
    // An asset that is played to its very end is left as it is, so that it can loop.
    const isCutShort = (end - origin) * this.#rate < this.#assetDuration - EDGE / 10;
    const ramp = (part: number): number => clamp(part, 0, 1);
    const levelAt = (time: Seconds): number =>
      10 ** (gain / 20) *
      (clip.fadeIn ? ramp((time - fadeInFrom) / (fadeInTo - fadeInFrom)) : 1) *
      (clip.fadeOut ? ramp((fadeOutTo - time) / (fadeOutTo - fadeOutFrom)) : 1) *
      (isCutShort ? ramp((end - time) / EDGE) : 1);
    // Fades that overlap make a curve, which needs a point close ahead as well.
    const soon = this.#context.currentTime + STRETCH / 2;
    const corners = [fadeInFrom, fadeInTo, fadeOutFrom, fadeOutTo, end - EDGE, end];
    this.#fader.follow(levelAt, [soon, ...corners]);
  }

  async #fill(): Promise<void> {
    const context = this.#context;
    const { sampleRate } = context;
    const frameOf = (time: Seconds): number => Math.round(time * sampleRate);
    this.#isFilling = true;
    while (this.#course) {
      const { origin, end } = this.#course;
      const now = context.currentTime;
      const isRunning = this.#tape && this.#tape.frame > frameOf(now);
      if (!isRunning) this.#tape = new Tape(frameOf(Math.max(now, this.#start - EDGE)), this.#rate);
      const { frame } = this.#tape!;
      if (frame >= frameOf(Math.min(end + EDGE, now + LOOK_AHEAD))) break;
      const frames = frameOf(isRunning ? STRETCH : FIRST_STRETCH);
      const stretch = this.#tape!.next(frames, origin * sampleRate);
      const rendering = await this.#decoder.render(this.url, stretch, sampleRate);
      if (!rendering || !this.#course) continue;
      this.#assetDuration = rendering.duration;
      this.#lay(rendering.pcm, frame, frames);
    }
    this.#isFilling = false;
  }

  /** What comes too late is skipped, to stay in step. After any gap the sound is faded in. */
  #lay(pcm: Pcm, frame: number, frames: number): void {
    const context = this.#context;
    const { sampleRate } = context;
    const late = Math.max(0, Math.ceil((context.currentTime + NOTICE) * sampleRate) - frame);
    if (late >= frames) return;
    const fade = late > 0 || frame !== this.#filledTo ? Math.round(EDGE * sampleRate) : 0;
    const buffer = context.createBuffer(pcm.length, frames - late, sampleRate);
    pcm.forEach((channel, place) => {
      const samples = channel.subarray(late);
      for (let i = 0; i < Math.min(fade, samples.length); i++) samples[i]! *= i / fade;
      buffer.copyToChannel(samples, place);
    });
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(this.#fader.node);
    source.onended = () => {
      source.disconnect();
      this.#sources.delete(source);
      this.#leaveIfDone();
    };
    source.start((frame + late) / sampleRate);
    this.#sources.add(source);
    this.#filledTo = frame + frames;
  }

  #leaveIfDone(): void {
    if (!this.#course && this.#sources.size === 0) this.#fader.node.disconnect();
  }
}
