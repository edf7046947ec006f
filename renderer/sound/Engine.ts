import type { AssetId } from '../../shared/model/asset';
import type { Clip } from '../../shared/model/item';
import { MILLISECOND, SECOND, toMicros, type Micros } from '../../shared/timeline/time';
import { CLOCK_JUMP } from './AudioClock';
import { carriesOn } from './carriesOn';
import { ClipVoice, LOOK_AHEAD } from './ClipVoice';
import type { Decoder } from './Decoder';
import { soundsAhead, type Show, type Sounding } from './soundsAhead';
import { Synth, SYNTH_DELAY } from './Synth';
import { Voice } from './Voice';

/** News of a start comes after it. Notes missed in this long are played late, not left out. */
const GRACE: Micros = 150 * MILLISECOND;

export type UrlOf = (asset: AssetId) => string | undefined;

interface Playing {
  readonly sound: Sounding;
  readonly voice: Voice | ClipVoice;
}

/** Keeps what an audio context is playing, and is about to, in line with a show. */
export class Engine {
  readonly synth: Synth;
  readonly #context: BaseAudioContext;
  readonly #decoder: Decoder;
  readonly #urlOf: UrlOf;
  #playing: Playing[] = [];
  #offset = 0;
  #wasPlaying = false;

  constructor(context: BaseAudioContext, decoder: Decoder, urlOf: UrlOf) {
    this.synth = new Synth(context);
    this.#context = context;
    this.#decoder = decoder;
    this.#urlOf = urlOf;
  }

  /**
   * Call this on every change, and several times a second. `offset` is what to add to a time on
   * the playback clock to get the audio time that is heard then.
   */
  follow(show: Show, offset: number): void {
    const { status, clockTime } = show.state;
    const now = toMicros(this.#context.currentTime) - offset;
    const from = now - clockTime < GRACE ? Math.min(clockTime, now) : now;
    const hasJumped = Math.abs(offset - this.#offset) > CLOCK_JUMP;
    this.#offset = offset;

    const left = new Set(this.#playing);
    const wanted = soundsAhead(show, { from, to: now + toMicros(LOOK_AHEAD) }).map((sound) => {
      for (const last of left) {
        if (!carriesOn(last.sound, sound, now, clockTime)) continue;
        const isStale =
          last.voice instanceof Voice
            ? hasJumped && last.voice.start > this.#context.currentTime
            : hasJumped || last.voice.url !== this.#urlOf((sound.item as Clip).asset);
        if (isStale) continue;
        left.delete(last);
        return { sound, voice: last.voice };
      }
      return { sound, voice: undefined };
    });

    // First, so that the synthesiser has these voices free.
    for (const playing of left) if (!isPlayedOut(playing)) playing.voice.cut();
    if (this.#wasPlaying && (status === 'paused' || status === 'stopped')) this.synth.silence();
    this.#wasPlaying = status === 'playing';

    this.#playing = wanted.flatMap(({ sound, voice = this.#begin(sound) }) => {
      if (!voice) return [];
      if (voice instanceof Voice) {
        voice.release(this.#synthTime(sound.end));
      } else {
        const track = show.index.track(sound.item.track);
        voice.follow(sound as Sounding<Clip>, track?.kind === 'audio' ? track.gain : 0, offset);
      }
      return { sound, voice };
    });
    // Remembered, or the grace after the next state would play them again.
    this.#playing.push(
      ...[...left].filter((one) => isPlayedOut(one) && one.sound.end > now - GRACE),
    );
  }

  /** For when the audio clock cannot be followed. */
  silence(): void {
    for (const { voice } of this.#playing) voice.cut();
    this.#playing = [];
  }

  #begin({ item, start, rate }: Sounding): Voice | ClipVoice | undefined {
    if (item.kind === 'notes') return this.synth.play(item, this.#synthTime(start));
    const url = this.#urlOf(item.asset);
    return url === undefined ? undefined : new ClipVoice(this.#context, this.#decoder, url, rate);
  }

  #synthTime(clockTime: number): number {
    return (clockTime + this.#offset) / SECOND - SYNTH_DELAY;
  }
}

/** Such a note is left to die away. */
function isPlayedOut({ voice }: Playing): boolean {
  return voice instanceof Voice && voice.isPlayedOut;
}
