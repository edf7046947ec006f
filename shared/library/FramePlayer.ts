import { TimeScale } from '../timeline/TimeScale';
import type { TimeUnit } from '../timeline/TimeUnit';
import type { Frame } from '../timers/Frame';
import { openFrame } from '../timers/openFrame';
import { TimerTransport } from '../timers/TimerTransport';
import { Audience } from './Audience';
import { clockBehind } from './clockBehind';
import type { ManualClock } from './ManualClock';
import { REDRAW_INTERVAL } from './redrawInterval';

declare function structuredClone<T>(value: T): T;

export interface FramePlayerOptions<Model> {
  /** Every frame starts from a copy of this. */
  readonly model?: Model;
  /** `structuredClone` by default, which suits plain data. */
  readonly clone?: (model: Model) => Model;
  /** Milliseconds by default. */
  readonly unit?: TimeUnit;
  /** Real time by default. */
  readonly clock?: ManualClock;
}

/** Every callback is optional. */
export interface FrameListener<Model> {
  onPlaybackStart?(): void;
  onPlaybackPaused?(): void;
  /** 60 times a second while playing. */
  onPlayheadUpdated?(playhead: number): void;
  /** The frame has made way for another, or the player has closed. */
  onFrameEnd?(frame: Frame<Model>): void;
  /** The new frame has been set up. */
  onFrameChanged?(frame: Frame<Model>): void;
  /** Is given whatever a timer, a frame's set-up or a listener throws. Playback goes on. */
  onError?(error: unknown): void;
}

interface FramePlan<Model> {
  readonly id: string;
  readonly title: string;
  readonly setUp: (frame: Frame<Model>) => void;
}

/** Plays one frame at a time: a scene of timers that run in a fixed order on a copy of a model. */
export class FramePlayer<Model = undefined> {
  readonly #model: Model;
  readonly #copy: (model: Model) => Model;
  readonly #scale: TimeScale;
  readonly #audience: Audience<FrameListener<Model>>;
  readonly #timers: TimerTransport;
  readonly #plans: FramePlan<Model>[] = [];
  #current: Frame<Model> | undefined;
  /** Above 0 while a frame is being set up, or listeners are hearing that it has been. */
  #entering = 0;
  /** As the listeners last heard it. */
  #wasPlaying = false;

  constructor({ model, clone, unit, clock: manual }: FramePlayerOptions<Model> = {}) {
    const clock = clockBehind(manual);
    this.#model = model as Model;
    this.#copy = clone ?? ((original) => structuredClone(original));
    this.#scale = new TimeScale(unit);
    this.#audience = new Audience(clock, () => this.#tickIfHeard());
    this.#timers = new TimerTransport(clock, {
      onState: ({ status }) => this.#announce(status === 'playing'),
      onTick: () => this.#audience.tell((l) => l.onPlayheadUpdated?.(this.getPlayhead())),
      onError: (error) => this.#audience.report(error),
    });
  }

  /** `setUp` runs each time the frame is entered. The first frame is entered as it is added. */
  addFrame(id: string, title: string, setUp: (frame: Frame<Model>) => void): void {
    this.#audience.checkOpen();
    if (typeof setUp !== 'function') throw new TypeError('A frame needs a function to set it up.');
    if (this.#placeOf(id) >= 0) throw new RangeError(`There is already a frame "${id}".`);
    this.#plans.push({ id, title, setUp });
    if (this.#plans.length === 1) this.goTo(0);
  }

  getFrames(): { id: string; title: string }[] {
    return this.#plans.map(({ id, title }) => ({ id, title }));
  }

  getCurrentFrame(): Frame<Model> | undefined {
    return this.#current;
  }

  /** Takes an id, or a place from 0. The current frame, or a place out of range, does nothing. */
  goTo(frame: string | number): void {
    this.#audience.checkOpen();
    const plan = this.#plans[typeof frame === 'string' ? this.#placeOf(frame) : frame];
    if (!plan && typeof frame === 'string') throw new RangeError(`There is no frame "${frame}".`);
    this.#timers.edit(() => {
      if (plan && plan.id !== this.#current?.id) this.#enter(plan);
    });
  }

  next(): void {
    this.goTo(this.#placeOf(this.#current?.id) + 1);
  }

  previous(): void {
    this.goTo(this.#placeOf(this.#current?.id) - 1);
  }

  /** Tells the timers that are waiting for this signal now. Later ones miss it. */
  signal(name: string, detail?: unknown): void {
    this.#audience.checkOpen();
    this.#timers.edit(() => this.#timers.queue.signal(name, detail));
  }

  play(): void {
    this.#audience.checkOpen();
    this.#timers.transport.play();
  }

  /** From a timer, this holds the playhead at that timer's time; others due then still run. */
  pause(): void {
    this.#audience.checkOpen();
    this.#timers.transport.pause();
  }

  /** Pauses, and shows the current frame afresh, unless that is just being entered. */
  stop(): void {
    this.pause();
    this.#timers.edit(() => {
      const plan = this.#plans[this.#placeOf(this.#current?.id)];
      if (plan && this.#entering === 0) this.#enter(plan);
    });
  }

  isPlaying(): boolean {
    return this.#timers.transport.state.status === 'playing';
  }

  /** From 0.05 to 16. */
  setRate(rate: number): void {
    this.#audience.checkOpen();
    this.#timers.transport.setRate(rate);
  }

  getRate(): number {
    return this.#timers.transport.state.rate;
  }

  /** Time since the current frame began. */
  getPlayhead(): number {
    return this.#scale.fromMicros(this.#timers.playhead);
  }

  /** Returns a function that removes the listener again. */
  addListener(listener: FrameListener<Model>): () => void {
    return this.#audience.add(listener);
  }

  removeListener(listener: FrameListener<Model>): void {
    this.#audience.remove(listener);
  }

  /** Ends the current frame. The player cannot play again. */
  close(): void {
    if (this.#audience.isClosed) return;
    this.#audience.isClosed = true;
    this.#timers.transport.pause();
    this.#timers.edit(() => this.#leave());
  }

  #enter(plan: FramePlan<Model>): void {
    const timers = this.#timers;
    const isCurrent = (): boolean => this.#current === frame;
    const frame = openFrame(plan, this.#model, {
      scale: this.#scale,
      queue: timers.queue,
      copy: this.#copy,
      isCurrent,
      playhead: () => (isCurrent() ? this.getPlayhead() : 0),
      edit: (change) => timers.edit(() => isCurrent() && change()),
      rewind: (saved) => timers.rewind(saved),
    });
    this.#leave();
    // A listener that hears of the end may itself enter a frame, or close the player.
    if (this.#current || this.#audience.isClosed) return;
    this.#current = frame;
    this.#entering++;
    try {
      plan.setUp(frame);
    } catch (error) {
      this.#audience.report(error);
    }
    if (isCurrent()) this.#audience.tell((l) => l.onFrameChanged?.(frame));
    this.#entering--;
  }

  #leave(): void {
    const frame = this.#current;
    this.#current = undefined;
    this.#timers.rewind({ playhead: 0, states: [] });
    if (frame) this.#audience.tell((l) => l.onFrameEnd?.(frame));
  }

  #placeOf(id: string | undefined): number {
    return this.#plans.findIndex((plan) => plan.id === id);
  }

  #announce(isPlaying: boolean): void {
    if (isPlaying === this.#wasPlaying || this.#audience.isClosed) return;
    this.#wasPlaying = isPlaying;
    this.#audience.tell((l) => (isPlaying ? l.onPlaybackStart?.() : l.onPlaybackPaused?.()));
  }

  #tickIfHeard(): void {
    const isHeard = this.#audience.hears('onPlayheadUpdated');
    this.#timers.transport.setTicking(isHeard ? { interval: REDRAW_INTERVAL } : undefined);
  }
}
