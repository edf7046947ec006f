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
}

export interface SeekOptions {
  /** Ranges that cover the target begin at once, and nothing else fires until `advance`. */
  readonly paused?: boolean;
  /** Leaves a range open if it covers the target too. */
  readonly scrub?: boolean;
  /** From 0. Without it the playhead stays in its pass. */
  readonly pass?: number;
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

  constructor(score: Score<T>, options: SchedulerOptions = {}) {
    this.#run = new Run(score, (event) => this.#events.push(event));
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

  /** Set if the instant that `advance` last played was one. */
  get ending(): Ending | undefined {
    return this.#ending;
  }

  /** The value of `elapsed` at which something next happens. */
  get due(): Micros {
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
    const run = this.#run;
    if (this.#untilLimit === 0 || run.hasNestedEnding) {
      this.#ending = { pass: run.pass, time: run.time };
    }
    if (this.#activeLoop && this.#untilLimit === 0) {
      run.endRanges();
      run.endAll();
      run.jumpTo(this.#activeLoop.from);
      this.chooseLimit();
    } else if (run.untilDue === 0) {
      run.endRanges();
      run.startItems(false);
    } else if (run.endPass()) {
      this.chooseLimit();
    } else {
      this.#isRunning = false;
      this.#events.push({ type: 'finish', score: run.score, time: run.time });
    }
    return this.#takeEvents();
  }

  seek(time: Micros, { paused, scrub, pass }: SeekOptions = {}): ScoreEvent<T>[] {
    const latest = this.#options.rollsPastEnd ? Infinity : this.score.duration;
    if (!scrub) this.#run.endAll();
    this.#isRunning = true;
    this.#run.jumpTo(clamp(time, 0, latest), pass);
    this.chooseLimit();
    if (paused) this.#run.startItems(true);
    return this.#takeEvents();
  }

  /** Takes up an edited score: what is open comes into line with it at once. */
  refresh(score: Score<T>): ScoreEvent<T>[] {
    this.#run.refresh(score);
    if (this.#isRunning) this.#run.startItems(true);
    return this.#takeEvents();
  }

  /** Works out `limit` for playback that sets off from here. Call it on resuming. */
  chooseLimit(): void {
    const { duration } = this.score;
    const isPastEnd = this.position > duration || duration === 0;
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
    this.#isRunning = false;
    return this.#takeEvents();
  }

  get #untilLimit(): Micros {
    return Math.max(0, this.limit - this.position);
  }

  #moveTo(elapsed: Micros): void {
    if (!this.#isRunning || elapsed <= this.#elapsed) return;
    this.#run.moveBy(elapsed - this.#elapsed);
    this.#elapsed = elapsed;
  }

  #takeEvents(): ScoreEvent<T>[] {
    const events = this.#events;
    this.#events = [];
    return events;
  }
}
