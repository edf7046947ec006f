import { untrack } from 'svelte';
import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import { MILLISECOND, SECOND, type Micros, type Seconds } from '../../shared/timeline/time';
import type { PlaybackLink } from '../editor/PlaybackLink.svelte';
import { Decoder } from './Decoder';
import { Engine, type UrlOf } from './Engine';
import { longAssets } from './longAssets';
import type { Show } from './soundsAhead';
import { Speakers } from './Speakers';
import { upcomingSounds } from './upcomingSounds';

const AUDITION: Seconds = 0.25;
const TICK_MS = 50;
const PREPARE_INTERVAL: Micros = 200 * MILLISECOND;
/** Of one clip. At a high rate, more would push out what is about to be played. */
const MOST_PREPARED: Seconds = 5;

interface Source {
  readonly index: ProjectIndex;
  readonly playback: PlaybackLink;
  readonly assets: { readonly urlOf: UrlOf };
}

/** What the window plays through the speakers. */
export class Sound {
  readonly #source: Source;
  readonly #decoder = new Decoder();
  readonly #speakers = new Speakers(
    openContext,
    (context) => new Engine(context, this.#decoder, (asset) => this.#source.assets.urlOf(asset)),
  );
  #timer: ReturnType<typeof setTimeout> | undefined;
  #preparedAt: Micros = -Infinity;
  #hasChanged = false;

  constructor(source: Source) {
    this.#source = source;
  }

  /** Follows playback and edits from now on. */
  listen(): void {
    $effect.root(() => {
      $effect(() => {
        void this.#show;
        this.#hasChanged = true;
        untrack(this.#tick);
      });
      const sequence = $derived(this.#source.playback.state.sequence);
      $effect(() => {
        for (const asset of longAssets(this.#source.index, sequence)) {
          const url = this.#source.assets.urlOf(asset);
          if (url) this.#decoder.prepare(url, 0, 0);
        }
      });
    });
  }

  /** Sounds a short note now, outside the timeline. */
  audition(pitch: number, velocity: number): void {
    this.#speakers.wake(windowTime());
    const voice = this.#speakers.player?.synth.play({ pitch, velocity }, 0);
    voice?.release(voice.start + AUDITION);
    this.#timer ??= setTimeout(this.#tick, TICK_MS);
  }

  /** Silences every note of the synthesiser. */
  panic(): void {
    this.#speakers.player?.synth.silence();
  }

  get #show(): Show {
    return { index: this.#source.index, state: this.#source.playback.state };
  }

  readonly #tick = (): void => {
    const speakers = this.#speakers;
    const show = this.#show;
    const now = windowTime();
    const ahead = this.#source.playback.clockOffset;
    const hasSound = hasSoundTracks(show.index);
    const isPlaying = hasSound && show.state.status === 'playing';
    if (isPlaying) speakers.wake(now);

    const offset = speakers.check(now);
    if (offset === undefined || !hasSound) speakers.player?.silence();
    else speakers.player?.follow(show, offset - ahead);

    if (now - this.#preparedAt >= PREPARE_INTERVAL) {
      this.#hasChanged = false;
      this.#preparedAt = now;
      if (hasSound) this.#prepare(show, now, ahead);
    }
    clearTimeout(this.#timer);
    const isBusy = speakers.isAwake || isPlaying || this.#hasChanged;
    this.#timer = isBusy ? setTimeout(this.#tick, TICK_MS) : undefined;
  };

  /** Decodes ahead, and keeps the speakers awake for as long as a start would need them at once. */
  #prepare(show: Show, now: Micros, ahead: number): void {
    const sounds = upcomingSounds(show, now + ahead);
    if (sounds.length > 0) this.#speakers.wake(now);
    for (const { item, origin, start, end, rate } of sounds) {
      const url = item.kind === 'audio' && this.#source.assets.urlOf(item.asset);
      const place = (time: number): Seconds => ((time - origin) * rate) / SECOND;
      if (url)
        this.#decoder.prepare(
          url,
          place(start),
          Math.min(place(end), place(start) + MOST_PREPARED),
        );
    }
  }
}

function windowTime(): Micros {
  return performance.now() * MILLISECOND;
}

function hasSoundTracks({ project }: ProjectIndex): boolean {
  return project.sequences.some(({ tracks }) =>
    tracks.some(({ kind }) => kind === 'notes' || kind === 'audio'),
  );
}

function openContext(): AudioContext {
  const context = new AudioContext();
  // After a spell of pure silence Chromium lets go of the sound card, and is late getting it back.
  const trickle = new ConstantSourceNode(context, { offset: 1e-9 });
  trickle.connect(context.destination);
  trickle.start();
  return context;
}
