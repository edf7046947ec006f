import { LIMITS } from '../model/limits';
import { RateLimit } from '../timeline/RateLimit';
import type { Span } from '../timeline/span';
import { MILLISECOND, type Micros, type TimeRange } from '../timeline/time';
import { Anchor } from './Anchor';
import type { Clock, RunUp } from './Clock';
import { Outbox } from './Outbox';
import { RunawayLoop } from './RunawayLoop';
import {
  Scheduler,
  type Ending,
  type Jump,
  type SchedulerOptions,
  type SeekOptions,
} from './Scheduler';
import { placeInPasses, type Score, type ScoreEvent } from './score';
import { RATES, type TransportState, type TransportStatus } from './transportState';
import { Wakes, type Ticking } from './Wakes';

export interface TransportListener<T extends Span> {
  /** `due` is the clock time at which the event should have happened. */
  onEvent(event: ScoreEvent<T>, due: Micros): void;
  /** Called when the previous state no longer tells where the playhead is. */
  onState?(state: TransportState): void;
  /** Called while playing, at each tick from a start or a seek, after what is due. */
  onTick?(position: Micros): void;
  /** Called before the events of that instant, and perhaps more than once for it. */
  onEnding?(ending: Ending): void;
  /** Is given whatever the other callbacks throw. Playback goes on. */
  onError(error: unknown): void;
}

export interface TransportOptions extends SchedulerOptions {
  /** Without it there are no ticks. */
  readonly ticking?: Ticking | undefined;
  /** How long the playhead is to wait at a start or a seek, so that sound can be there on time. */
  readonly startLead?: () => Micros;
  /** With this the listener is called early, and must wait for `instant` before it acts. */
  readonly runUp?: RunUp | undefined;
}

export interface PlayOptions {
  /** Where to start, counted over all passes. */
  readonly from?: Micros;
  /** Stops just before this much has been played. */
  readonly length?: Micros;
}

/** What may be read of a transport's scheduler. */
type SchedulerView<T extends Span> = Pick<
  Scheduler<T>,
  'score' | 'position' | 'pass' | 'elapsed' | 'isComplete' | 'stepped' | 'hasFired'
>;

/** A backlog is worked off in slices of this length, so that pause still answers. */
const SLICE = 4 * MILLISECOND;

/**
 * Drives a scheduler from a clock. It asks the clock for nothing unless it is playing. Its listener
 * may call it back: such a call acts at the instant being played, however late that is running.
 */
export class Transport<T extends Span> {
  readonly #clock: Clock;
  readonly #scheduler: Scheduler<T>;
  readonly #listener: TransportListener<T>;
  readonly #startLead: TransportOptions['startLead'];
  readonly #runUp: RunUp | undefined;
  readonly #wakes: Wakes;
  /** Only a steered show has one: timers and frames guard themselves. */
  readonly #loopEnds: RateLimit | undefined;
  #isInLead = false;
  #isTurning = false;
  #status: TransportStatus = 'stopped';
  #anchor = new Anchor(0, 0, 1);
  /** The elapsed time before which playback stops. */
  #stopAt: Micros = Infinity;
  readonly #outbox = new Outbox((error) => this.#listener.onError(error));

  constructor(
    score: Score<T>,
    clock: Clock,
    listener: TransportListener<T>,
    options?: TransportOptions,
  ) {
    this.#clock = clock;
    this.#scheduler = new Scheduler(score, options);
    this.#listener = listener;
    this.#loopEnds = options?.isSteered ? new RateLimit(LIMITS.perSecond.loopEnds) : undefined;
    this.#startLead = options?.startLead;
    this.#runUp = options?.runUp;
    this.#wakes = new Wakes(clock, this.#runUp, (now) => this.#wake(now));
    this.#wakes.setTicking(options?.ticking, 0);
  }

  get state(): TransportState {
    const { position, pass, turn, elapsed } = this.#scheduler;
    const limit = Math.min(this.#scheduler.limit, turn);
    const clockTime = Math.round(this.#anchor.clockTimeOf(elapsed));
    return { status: this.#status, position, clockTime, rate: this.#anchor.rate, pass, limit };
  }

  /** Playing, but the start's lead has not run out. The state is announced again when it does. */
  get isInLead(): boolean {
    return this.#isInLead;
  }

  /** The listener is hearing of an instant at which the playhead may hold or jump. */
  get isTurning(): boolean {
    return this.#isTurning;
  }

  get scheduler(): SchedulerView<T> {
    return this.#scheduler;
  }

  /** The clock time at which a call made now acts. */
  get instant(): Micros {
    return this.#outbox.instant ?? this.#clock.now();
  }

  /** Plays on, or from the start after a stop or the finish. */
  play({ from, length = Infinity }: PlayOptions = {}): void {
    if (this.#status === 'playing' && from === undefined) return;
    this.#command((now) => {
      const scheduler = this.#scheduler;
      const { loopRange, isRunning, position } = scheduler;
      if (from !== undefined) {
        const { pass, time } = placeInPasses(scheduler.score, Math.max(0, from));
        this.#post(scheduler.seek(time, { pass }), now);
      } else if (!isRunning || (loopRange && position >= loopRange.to)) {
        this.#post(scheduler.seek(loopRange?.from ?? 0, { pass: 0 }), now);
      } else {
        scheduler.chooseLimit();
      }
      this.#status = 'playing';
      this.#stopAt = scheduler.elapsed + length;
      this.#anchorAt(now, this.#startLead?.());
    });
  }

  pause(): void {
    this.#command(() => {
      if (this.#status === 'playing') this.#status = 'paused';
    });
  }

  stop(): void {
    this.#command((now) => {
      this.#post(this.#scheduler.stop(), now);
      this.#status = 'stopped';
    });
  }

  /** Plays on from `time` if playing, and otherwise pauses there. */
  seek(time: Micros, { scrub }: Pick<SeekOptions, 'scrub'> = {}): void {
    this.#command((now) => {
      const paused = this.#status !== 'playing';
      const pass = this.#scheduler.isRunning ? undefined : 0;
      this.#post(this.#scheduler.seek(time, { scrub, pass, paused }), now);
      if (paused) this.#status = 'paused';
      this.#anchorAt(now, paused || scrub ? 0 : this.#startLead?.());
    });
  }

  /** Stands still, with the status `waiting`, until `release`. */
  hold(): void {
    this.#command(() => (this.#status = 'waiting'));
  }

  /** Plays on from a hold, or stays there paused. */
  release(plays: boolean): void {
    this.#command((now) => {
      this.#status = plays ? 'playing' : 'paused';
      if (plays) this.#anchorAt(now, this.#startLead?.());
    });
  }

  /** Unlike a seek it has no lead, and leaves the status as it is. */
  jump(score: Score<T>, jump: Jump): void {
    this.#command((now) => this.#post(this.#scheduler.jump(score, jump), now));
  }

  /** Fires one item, and pauses on it. `passed` are the keys up to its own at that time. */
  step(item: T, passed: readonly number[]): void {
    this.#command((now) => {
      this.#post(this.#scheduler.step(item, passed), now);
      this.#status = 'paused';
    });
  }

  setRate(rate: number): void {
    if (!(rate >= RATES.slowest && rate <= RATES.fastest)) {
      throw new RangeError(`The rate must be from ${RATES.slowest} to ${RATES.fastest}.`);
    }
    this.#command((now) => {
      const from = this.#isInLead ? this.#anchor.clockTime : now;
      this.#anchor = this.#anchor.withRate(rate, from);
    });
  }

  setLoopRange(range: TimeRange | undefined): void {
    this.#command(() => this.#scheduler.setLoopRange(range));
  }

  /** Undefined turns ticks off. */
  setTicking(ticking: Ticking | undefined): void {
    const change = (now: Micros): void => this.#wakes.setTicking(ticking, now);
    if (ticking?.interval === this.#wakes.tickInterval) change(this.instant);
    else this.#command(change);
  }

  /** Plays up to now with the score as it is, then calls `change` and takes up what it returns. */
  edit(change: () => Score<T>): void {
    this.#command((now) => this.#post(this.#scheduler.refresh(change()), now));
  }

  /** Plays up to `now`, and then has all that `act` does happen at that one instant. */
  atOnce(act: () => void, now = this.instant): void {
    if (this.#outbox.instant !== undefined) return act();
    this.#playUpTo(now);
    this.#outbox.instant = now;
    try {
      act();
    } finally {
      this.#outbox.deliver(now);
      this.#wake();
    }
  }

  /** Calls back at this instant, once the listener has heard of all that has happened so far. */
  afterwards(call: () => void): void {
    this.atOnce(() => this.#outbox.add(call));
  }

  #command(act: (now: Micros) => void): void {
    this.atOnce(() => {
      act(this.instant);
      if (this.#status !== 'playing') this.#isInLead = false;
      this.#postState();
    });
  }

  #wake(now = this.#clock.now()): void {
    this.#playUpTo(now);
    this.#runUp?.waitUntil(now);
    this.#tickIfDue(now);
    if (this.#status === 'playing') this.#wakes.plan(this.#nextEventTime);
    else this.#wakes.cancel();
  }

  /** By the clock. */
  get #nextEventTime(): Micros {
    if (this.#isInLead) return this.#anchor.clockTime;
    return this.#anchor.wakeTimeOf(Math.min(this.#scheduler.due, this.#stopAt));
  }

  #tickIfDue(now: Micros): void {
    if (this.#status !== 'playing' || !this.#wakes.isTickDue(now)) return;
    const hasBacklog = this.#nextEventTime <= now;
    if (hasBacklog) return;
    this.#wakes.passTick(now);
    const { position } = this.#scheduler;
    this.#outbox.add(() => this.#listener.onTick?.(position));
    this.#outbox.deliver(now);
  }

  #playUpTo(now: Micros): void {
    const scheduler = this.#scheduler;
    this.#endLeadIfDue(now);
    while (this.#status === 'playing' && !this.#isInLead && this.#clock.now() - now < SLICE) {
      const reached = this.#anchor.elapsedAt(now);
      const offset = scheduler.elapsed - scheduler.position;
      const { turn } = scheduler;
      let events = scheduler.advance(Math.min(reached, this.#stopAt - 1));
      if (!events) {
        if (reached < this.#stopAt) return;
        events = scheduler.stop(this.#stopAt);
        this.#status = 'stopped';
      } else if (!scheduler.isRunning) {
        this.#status = 'ended';
      }
      const due = this.#anchor.clockTimeOf(scheduler.elapsed);
      const { ending } = scheduler;
      if (ending) this.#outbox.add(() => this.#listener.onEnding?.(ending));
      this.#post(events, due);
      const hasWrapped = scheduler.elapsed - scheduler.position !== offset;
      if (hasWrapped || !scheduler.isRunning) this.#postState();
      this.#isTurning = !hasWrapped && scheduler.position >= turn;
      this.#outbox.deliver(due);
      const hasTurned = this.#isTurning;
      this.#endTurn(due);
      if ((ending || hasTurned) && this.#loopEnds?.admits(due) === false) this.#stopRunaway(due);
    }
  }

  #stopRunaway(instant: Micros): void {
    this.#loopEnds?.restart(instant);
    this.#post(this.#scheduler.stop(), instant);
    this.#status = 'stopped';
    this.#postState();
    this.#outbox.deliver(instant);
    this.#outbox.report(new RunawayLoop());
  }

  /** If playback has gone straight on, the limit that was announced is behind it. */
  #endTurn(instant: Micros): void {
    if (!this.#isTurning) return;
    this.#isTurning = false;
    if (this.#status !== 'playing') return;
    this.#postState();
    this.#outbox.deliver(instant);
  }

  #endLeadIfDue(now: Micros): void {
    const { clockTime } = this.#anchor;
    if (!this.#isInLead || now < clockTime) return;
    this.#isInLead = false;
    this.#postState();
    this.#outbox.deliver(clockTime);
  }

  #anchorAt(now: Micros, lead: Micros = 0): void {
    const clockTime = now + lead;
    this.#isInLead = lead > 0;
    this.#anchor = new Anchor(clockTime, this.#scheduler.elapsed, this.#anchor.rate);
    this.#wakes.restartTicks(clockTime);
  }

  #post(events: readonly ScoreEvent<T>[], due: Micros): void {
    for (const event of events) this.#outbox.add(() => this.#listener.onEvent(event, due));
  }

  #postState(): void {
    const { state } = this;
    this.#outbox.add(() => this.#listener.onState?.(state));
  }
}
