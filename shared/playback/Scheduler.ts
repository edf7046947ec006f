import type { Span } from '../timeline/span';
import { clamp, type Micros, type TimeRange } from '../timeline/time';
import { Run } from './Run';
import type { Score, ScoreEvent } from './score';

export interface SchedulerOptions {
  /**
   * Lets playback that starts past the end, or in an empty score, roll on until it is stopped,
   * so that cues can be dropped there.
   */
  readonly rollsPastEnd?: boolean;
  /** Adds `reach` events, and makes the finish an instant of its own, after the end events. */
  readonly isSteered?: boolean;
}

export interface SeekOptions {
  /** Ranges that cover the target begin at once, and nothing else fires until `advance`. */
  readonly paused?: boolean;
  /** Leaves a range open if it covers the target too. */
  readonly scrub?: boolean;
  /** From 0. Without it the playhead stays in its pass. */
  readonly pass?: number;
}

export interface Jump extends Pick<SeekOptions, 'paused'> {
  readonly time: Micros;
  readonly pass: number;
  readonly loopRange: TimeRange | undefined;
  /** For coming back to an instant that has been played: only its ranges begin. */
  readonly played?: {
    readonly isComplete: boolean;
    /** If it was stepped through, the keys of the items as far as the last step. */
    readonly stepped: readonly number[];
  };
}

/** Where a pass, a loop range, or something nested came to its end. */
export interface Ending {
  readonly pass: number;
  /** The place in the outermost score. */
  readonly time: Micros;
}

/**
 * Decides what is due. It has no clock: it is handed `elapsed`, the score time played so far,
 * which only rises, whatever loops and seeks do to the position. Every method returns the events
 * that it caused, in order.
 */
export class Scheduler<T extends Span> {
  readonly #run: Run<T>;
  readonly #options: SchedulerOptions;
  #events: ScoreEvent<T>[] = [];
  #elapsed: Micros = 0;
  #isRunning = false;
  #isPastEnd = false;
  #loopRange: TimeRange | undefined;
  /** The loop range, if the playhead has yet to reach its end. */
  #activeLoop: TimeRange | undefined;
  #ending: Ending | undefined;
  #isComplete = false;
  /** The items at the playhead have had their turn. */
  #isPlayed = false;
  /** Worked out when it is asked for. */
  #turn: Micros | undefined;

  constructor(score: Score<T>, options: SchedulerOptions = {}) {
    this.#run = new Run(score, (event) => {
      if (event.type !== 'reach' || options.isSteered) this.#events.push(event);
    });
    this.#options = options;
  }

  get score(): Score<T> {
    return this.#run.score;
  }

  get elapsed(): Micros {
    return this.#elapsed;
  }

  get position(): Micros {
    return this.#run.time;
  }

  get pass(): number {
    return this.#run.pass;
  }

  get loopRange(): TimeRange | undefined {
    return this.#loopRange;
  }

  /** True from a seek until a stop or the finish. */
  get isRunning(): boolean {
    return this.#isRunning;
  }

  /** The position at which the playhead will wrap or finish. */
  get limit(): Micros {
    return this.#activeLoop?.to ?? (this.#isPastEnd ? Infinity : this.score.duration);
  }

  /** The position of the next hold or jump in this pass, or Infinity. */
  get turn(): Micros {
    this.#turn ??= this.score.nextTurn?.(this.position + (this.#isPlayed ? 1 : 0)) ?? Infinity;
    return this.#turn;
  }

  /** The last pass is over, and only the finish is left. */
  get isComplete(): boolean {
    return this.#isComplete;
  }

  /** The key of the item that `step` fired, while the playhead rests on it. */
  get stepped(): number | undefined {
    return this.#run.stepped;
  }

  /** Whether an item of the outermost score has fired at the playhead. */
  hasFired(key: number): boolean {
    return this.#run.hasFired(key);
  }

  /** Set if the instant that `advance` last played was one. */
  get ending(): Ending | undefined {
    return this.#ending;
  }

  /** The value of `elapsed` at which something next happens. */
  get due(): Micros {
    if (this.#isComplete) return this.#elapsed;
    return this.#isRunning
      ? this.#elapsed + Math.min(this.#run.untilDue, this.#untilLimit)
      : Infinity;
  }

  /**
   * Plays the next instant if it is due by `elapsed`. Otherwise moves the playhead to `elapsed` and
   * returns undefined. Call it until then: what fires does not depend on the size of the steps.
   */
  advance(elapsed: Micros): ScoreEvent<T>[] | undefined {
    const { due } = this;
    this.#moveTo(Math.min(due, elapsed));
    this.#ending = undefined;
    if (due > elapsed) return undefined;
    if (this.#isComplete) return this.#finish();
    const run = this.#run;
    if (this.#untilLimit === 0 || run.hasNestedEnding) {
      this.#ending = { pass: run.pass, time: run.time };
    }
    if (this.#activeLoop && this.#untilLimit === 0) {
      run.endRanges();
      run.endAll();
      run.jumpTo(this.#activeLoop.from);
      this.#arrive();
      this.chooseLimit();
    } else if (run.untilDue === 0) {
      run.endRanges();
      run.startItems(false);
      this.#isPlayed = true;
      if (this.position >= (this.#turn ?? Infinity)) this.#turn = undefined;
    } else if (run.endPass()) {
      this.#arrive();
      this.chooseLimit();
    } else if (this.#options.isSteered) {
      this.#isComplete = true;
    } else {
      return this.#finish();
    }
    return this.#takeEvents();
  }

  seek(time: Micros, { paused, scrub, pass }: SeekOptions = {}): ScoreEvent<T>[] {
    const latest = this.#options.rollsPastEnd ? Infinity : this.score.duration;
    if (!scrub) this.#run.endAll();
    this.#isRunning = true;
    this.#run.jumpTo(clamp(time, 0, latest), pass);
    this.#arrive();
    this.chooseLimit();
    if (paused) this.#run.startItems(true);
    return this.#takeEvents();
  }

  /** Ends what is open, and goes to a place in this score or another. It never rolls on. */
  jump(score: Score<T>, { time, pass, loopRange, paused, played }: Jump): ScoreEvent<T>[] {
    const run = this.#run;
    run.endAll();
    run.score = score;
    run.jumpTo(clamp(time, 0, score.duration), pass);
    this.#arrive();
    this.#isRunning = true;
    this.#isPastEnd = false;
    this.setLoopRange(loopRange);
    if (paused || played) run.startItems(!played);
    if (!played) return this.#takeEvents();
    this.#isPlayed = played.stepped.length === 0;
    this.#isComplete = played.isComplete;
    if (!this.#isPlayed) run.restAfter(played.stepped);
    return this.#takeEvents().filter(({ type }) => ['begin', 'end', 'chase'].includes(type));
  }

  /** Moves to an item and fires it alone. `passed` are the keys up to its own at that time. */
  step(item: T, passed: readonly number[]): ScoreEvent<T>[] {
    if (!this.#isRunning) this.#run.pass = 0;
    this.#isRunning = true;
    this.#run.stepTo(item, passed);
    this.#arrive();
    this.chooseLimit();
    return this.#takeEvents();
  }

  /** Takes up an edited score: what is open comes into line with it at once. */
  refresh(score: Score<T>): ScoreEvent<T>[] {
    this.#turn = undefined;
    if (this.#isRunning) {
      this.#run.refresh(score);
      this.#run.startItems(true);
    } else {
      // Nothing is open, and every way of setting off finds its place afresh.
      this.#run.score = score;
    }
    return this.#takeEvents();
  }

  /** Works out `limit` for playback that sets off from here. Call it on resuming. */
  chooseLimit(): void {
    const { duration } = this.score;
    const isPastEnd =
      this.position > duration || (duration === 0 && this.score.nextTurn?.(0) !== 0);
    this.#isPastEnd = isPastEnd && this.#options.rollsPastEnd === true;
    this.setLoopRange(this.#loopRange);
  }

  setLoopRange(range: TimeRange | undefined): void {
    if (range && !(range.from < range.to)) {
      throw new RangeError('A loop range must end later than it starts.');
    }
    this.#loopRange = range;
    this.#activeLoop = range && this.position < range.to ? range : undefined;
  }

  /** Ends what is open and rewinds. With `at`, the playhead first moves on to just before it. */
  stop(at = this.#elapsed): ScoreEvent<T>[] {
    this.#moveTo(Math.min(at, this.due));
    this.#run.endAll();
    this.#run.jumpTo(0, 0);
    this.#arrive();
    this.#isRunning = false;
    return this.#takeEvents();
  }

  get #untilLimit(): Micros {
    return Math.max(0, this.limit - this.position);
  }

  #arrive(): void {
    this.#isComplete = false;
    this.#isPlayed = false;
    this.#turn = undefined;
  }

  #finish(): ScoreEvent<T>[] {
    this.#isComplete = false;
    this.#isRunning = false;
    this.#events.push({ type: 'finish', score: this.score, time: this.position });
    return this.#takeEvents();
  }

  #moveTo(elapsed: Micros): void {
    if (!this.#isRunning || elapsed <= this.#elapsed) return;
    this.#run.moveBy(elapsed - this.#elapsed);
    this.#elapsed = elapsed;
    this.#isPlayed = false;
  }

  #takeEvents(): ScoreEvent<T>[] {
    const events = this.#events;
    this.#events = [];
    return events;
  }
}
