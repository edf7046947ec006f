import type { Clock } from '../playback/Clock';
import { singleLane, type Score, type ScoreEvent } from '../playback/score';
import { Transport } from '../playback/Transport';
import type { TransportState, TransportStatus } from '../playback/transportState';
import { placementsOf, type Placement, type Placements } from '../timeline/Placements';
import { clamp, type Micros } from '../timeline/time';
import type { Timeline } from '../timeline/Timeline';
import { checkNumber, TimeScale } from '../timeline/TimeScale';
import { Audience } from './Audience';
import { clockBehind } from './clockBehind';
import type { ManualClock } from './ManualClock';
import type { PlaybackListener } from './PlaybackListener';
import { REDRAW_INTERVAL } from './redrawInterval';
import type { ContextOf, TimelineEvent } from './TimelineEvent';

export interface TimelinePlayerOptions<Context> {
  /** Is passed to every event. */
  readonly context?: Context;
  /** Real time by default. */
  readonly clock?: ManualClock;
}

type Callbacks = Partial<Record<'trigger' | 'begin' | 'end', (context: unknown) => unknown>>;

/** Plays a timeline, and follows its edits as it does. */
export class TimelinePlayer<E extends TimelineEvent<never> = () => void> {
  readonly #timeline: Timeline<E>;
  readonly #placements: Placements<E>;
  readonly #scale: TimeScale;
  readonly #context: unknown;
  readonly #clock: Clock;
  readonly #audience: Audience<PlaybackListener<E>>;
  readonly #transport: Transport<Placement<E>>;
  /** As the listeners last heard it. */
  #status: TransportStatus = 'stopped';
  #latency: Micros = 0;

  /** The context must be given if the events need one. */
  constructor(
    timeline: Timeline<E>,
    ...options: undefined extends ContextOf<E>
      ? [options?: TimelinePlayerOptions<ContextOf<E>>]
      : [options: TimelinePlayerOptions<ContextOf<E>> & { readonly context: ContextOf<E> }]
  );
  constructor(timeline: Timeline<E>, { context, clock }: TimelinePlayerOptions<unknown> = {}) {
    const placements = placementsOf.get(timeline) as Placements<E> | undefined;
    if (!placements) throw new TypeError('A TimelinePlayer needs a Timeline to play.');
    this.#timeline = timeline;
    this.#placements = placements;
    this.#scale = new TimeScale(timeline.getUnit());
    this.#context = context;
    this.#clock = clockBehind(clock);
    this.#audience = new Audience(this.#clock, () => this.#tickIfHeard());
    this.#transport = new Transport(this.#score(), this.#clock, {
      onEvent: (event, due) => this.#fire(event, due),
      onState: (state) => this.#announce(state),
      onTick: (position) => this.#tellPlayhead(position),
      onError: (error) => this.#audience.report(error),
    });
    placements.followers.add(this.#follow);
  }

  /** Plays on from the playhead. It does not rewind after the finish: `start` does. */
  play(): void {
    this.#audience.checkOpen();
    const { status, position } = this.#transport.state;
    if (status !== 'ended') this.#transport.play();
    else if (position < this.#placements.byTime.end) this.#transport.play({ from: position + 1 });
  }

  pause(): void {
    this.#audience.checkOpen();
    this.#transport.pause();
  }

  /** Rewinds and plays. */
  start(): void {
    this.stop();
    this.play();
  }

  /** Pauses and rewinds. */
  stop(): void {
    this.#audience.checkOpen();
    this.#transport.stop();
  }

  /** Pauses at `time`, kept within the timeline. Events exactly there fire when play resumes. */
  scrub(time: number, notify = true): void {
    checkNumber(time, 'time');
    this.pause();
    const target = clamp(this.#scale.nearest(time), 0, this.#placements.byTime.end);
    this.#transport.seek(target, { scrub: true });
    if (notify) this.#tellPlayhead(target);
  }

  /** From 0.05 to 16. */
  setRate(rate: number): void {
    this.#audience.checkOpen();
    this.#transport.setRate(rate);
  }

  getRate(): number {
    return this.#transport.state.rate;
  }

  getPlayhead(): number {
    return this.#scale.fromMicros(this.#audience.playhead(this.#transport.state));
  }

  isPlaying(): boolean {
    return this.#transport.state.status === 'playing';
  }

  /** How late the last event was, in the timeline's unit. */
  getLatency(): number {
    return this.#scale.fromMicros(this.#latency);
  }

  getTimeline(): Timeline<E> {
    return this.#timeline;
  }

  /** Returns a function that removes the listener again. */
  addListener(listener: PlaybackListener<E>): () => void {
    return this.#audience.add(listener);
  }

  removeListener(listener: PlaybackListener<E>): void {
    this.#audience.remove(listener);
  }

  /** Ends what has begun and lets go of the timeline. The player cannot play again. */
  close(): void {
    if (this.#audience.isClosed) return;
    this.#audience.isClosed = true;
    this.#transport.stop();
    this.#placements.followers.delete(this.#follow);
  }

  readonly #follow = (change: () => void): void =>
    this.#transport.edit(() => {
      change();
      return this.#score();
    });

  #score(): Score<Placement<E>> {
    const items = this.#placements.byTime;
    return { ...singleLane(items, items.end), restarts: (a, b) => a.event !== b.event };
  }

  #fire(happening: ScoreEvent<Placement<E>>, due: Micros): void {
    if (!('item' in happening)) return;
    const { type, item } = happening;
    // An event just before it, at the same instant, may have moved or removed it.
    if (type === 'point' && this.#placements.find(item.frame)?.time !== item.time) return;
    this.#latency = Math.max(0, Math.round(this.#clock.now() - due));
    if (type !== 'end') this.#call(item.event, 'trigger');
    if (type !== 'end') this.#call(item.event, 'begin');
    if (type !== 'begin') this.#call(item.event, 'end');
    if (type === 'begin') this.#audience.tell((l) => l.onEventBegin?.(item.frame));
    if (type === 'end') this.#audience.tell((l) => l.onEventEnd?.(item.frame));
  }

  #call(event: E, name: keyof Callbacks): void {
    const trigger = (context: never): unknown => typeof event === 'function' && event(context);
    const callbacks = (typeof event === 'function' ? { trigger } : event) as Callbacks;
    try {
      this.#audience.atPlayhead(() => callbacks[name]?.(this.#context));
    } catch (error) {
      this.#audience.report(error);
    }
  }

  #announce({ status, position }: TransportState): void {
    const before = this.#status;
    this.#status = status;
    if (status === before || this.#audience.isClosed) return;
    if (status === 'playing') this.#audience.tell((l) => l.onPlaybackStart?.());
    if (before === 'playing') this.#audience.tell((l) => l.onPlaybackPaused?.());
    if (status === 'ended') this.#audience.tell((l) => l.onPlaybackFinished?.());
    if (status === 'ended' || status === 'stopped') this.#tellPlayhead(position);
  }

  #tellPlayhead(position: Micros): void {
    this.#audience.tell((l) => l.onPlayheadUpdated?.(this.#scale.fromMicros(position)));
  }

  #tickIfHeard(): void {
    const isHeard = this.#audience.hears('onPlayheadUpdated');
    const interval = Math.max(this.#scale.size, REDRAW_INTERVAL);
    this.#transport.setTicking(isHeard ? { interval } : undefined);
  }
}
