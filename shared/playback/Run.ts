import { byTime, endOf, type Span } from '../timeline/span';
import type { Micros } from '../timeline/time';
import { OpenRanges, type OpenRange } from './OpenRanges';
import { placeInPasses, type Lane, type Nesting, type Score, type ScoreEvent } from './score';

/**
 * A playhead in one score, with a run of its own for each score nested under it. An instant is
 * played in two phases, `endRanges` and then `startItems`, so that ends come first at every depth.
 */
export class Run<T extends Span> {
  score: Score<T>;
  time: Micros = 0;
  pass = 0;
  /** The key of the item that the playhead was stepped to, until it plays or jumps. */
  stepped: number | undefined;
  readonly #emit: (event: ScoreEvent<T>) => void;
  readonly #open = new OpenRanges<T, Run<T>>();
  /** For each lane, when its next item starts. */
  #nextStarts: Micros[] = [];
  /** What has fired at `time`, so that neither a pause nor an edit there repeats it. */
  readonly #fired = new Set<number>();
  /** For each chasing lane, the item last resent, so that scrubbing does not repeat it. */
  readonly #chased = new Map<number, number>();
  /** Set while the ranges that cover `time` have yet to begin. */
  #arrival: 'seek' | 'edit' | undefined;
  #isComplete = false;

  constructor(score: Score<T>, emit: (event: ScoreEvent<T>) => void) {
    this.score = score;
    this.#emit = emit;
  }

  /** How long until something is due, here or in a nested run, leaving aside this pass's end. */
  get untilDue(): Micros {
    if (this.#arrival) return 0;
    let wait = Math.min(this.#open.nextEnd, ...this.#nextStarts) - this.time;
    for (const run of this.nested) {
      if (!run.#isComplete) wait = Math.min(wait, run.untilDue, run.score.duration - run.time);
    }
    return wait;
  }

  /** The runs directly inside this one, in track order. */
  get nested(): Run<T>[] {
    return this.#open.nesting.flatMap((range) => range.inner);
  }

  /** Whether a nested run, at any depth, has reached the end of its pass or of its range. */
  get hasNestedEnding(): boolean {
    const isEnding = (run: Run<T>): boolean =>
      !run.#isComplete && (run.time >= run.score.duration || run.hasNestedEnding);
    return this.#open.nesting.some(({ time, inner }) => time <= this.time || inner.some(isEnding));
  }

  hasFired(key: number): boolean {
    return this.#fired.has(key);
  }

  /** Moves on without firing anything: never further than `untilDue`. */
  moveBy(step: Micros): void {
    if (step === 0) return;
    this.time += step;
    this.#fired.clear();
    this.#chased.clear();
    for (const run of this.nested) run.moveBy(step);
  }

  /** Jumps. Ranges that cover the new time too stay open; the others end. */
  jumpTo(time: Micros, pass = this.pass): void {
    const left = this.time;
    this.time = time;
    this.pass = pass;
    this.stepped = undefined;
    this.#fired.clear();
    this.#isComplete = time > this.score.duration;
    this.#arrival = 'seek';
    this.#reconcile(left);
  }

  /** Goes to an item and starts it alone. `passed` are the keys up to its own at that time. */
  stepTo(item: T, passed: readonly number[]): void {
    this.jumpTo(item.time);
    const open = this.#open.get(item.key);
    if (open) this.#close(open);
    const { score, time } = this;
    const order = score.lanes.findIndex((lane) => lane.items.startingAt(time).includes(item));
    const lane = score.lanes[order];
    this.#arrival = 'edit';
    this.restAfter(passed);
    if (!lane) return;
    this.#play(item, lane, order, true);
    this.#emit({ type: 'reach', score, time, lane, item });
  }

  /** Of the items at this time only these have fired. The others wait, even the ranges. */
  restAfter(passed: readonly number[]): void {
    this.stepped = passed.at(-1);
    this.#fired.clear();
    for (const key of passed) this.#fired.add(key);
    this.#nextStarts = this.score.lanes.map((lane) => this.#firstStart(lane, this.time));
  }

  /** Takes up an edited score, and ends the ranges that no longer cover the playhead. */
  refresh(score: Score<T>): void {
    if (score.duration !== this.score.duration) this.#isComplete = this.time > score.duration;
    this.score = score;
    this.#arrival ??= 'edit';
    this.#reconcile(this.time);
  }

  endRanges(): void {
    for (const range of this.#open.endingOrNesting(this.time)) {
      if (range.time <= this.time) {
        for (const run of range.inner) run.#finishPassIfAtItsEnd();
        this.#close(range);
      } else {
        for (const run of range.inner) run.endRanges();
      }
    }
  }

  /** While `paused`, ranges begin but points stay due. */
  startItems(paused: boolean): void {
    if (paused && this.stepped !== undefined) return;
    this.stepped = undefined;
    const arrival = this.#arrival;
    this.#arrival = undefined;
    const nesting = this.#open.nesting;
    this.score.lanes.forEach((lane, order) => {
      const isDue = !paused && this.#nextStarts[order] === this.time;
      if (!isDue && !arrival && nesting.length === 0) return;
      if (arrival === 'seek' && lane.chase) this.#chase(lane);
      const items = new Map<number, T>();
      for (const { item } of nesting.filter((r) => r.laneOrder === order))
        items.set(item.key, item);
      for (const item of arrival ? this.#covering(lane) : []) items.set(item.key, item);
      for (const item of isDue ? lane.items.startingAt(this.time) : []) {
        if (!this.#fired.has(item.key)) items.set(item.key, item);
      }
      if (isDue) this.#nextStarts[order] = this.#firstStart(lane, this.time + 1);
      for (const item of [...items.values()].sort(byTime)) {
        this.#play(item, lane, order, paused);
      }
    });
  }

  /** Closes this pass. Returns whether another follows; a score of no length has only one. */
  endPass(): boolean {
    this.endAll();
    if (this.pass + 1 < this.score.passes && this.score.duration > 0) {
      this.jumpTo(0, this.pass + 1);
      return true;
    }
    this.#isComplete = true;
    this.#emit({ type: 'complete', score: this.score, time: this.time });
    return false;
  }

  endAll(): void {
    for (const range of this.#open.all) this.#close(range);
    this.#chased.clear();
  }

  #play(item: T, lane: Lane<T>, laneOrder: number, paused: boolean): void {
    let range = this.#open.get(item.key);
    const { score, time } = this;
    if (!range)
      this.#emit({ type: item.duration > 0 ? 'begin' : 'point', score, time, lane, item });
    if (!paused && item.time === time && !this.#fired.has(item.key)) {
      this.#fired.add(item.key);
      this.#emit({ type: 'reach', score, time, lane, item });
    }
    if (item.duration === 0) return;
    range ??= this.#opened(item, item, lane, laneOrder, []);
    for (const run of range.inner) {
      if (run.#isComplete) continue;
      run.startItems(paused);
      if (!paused && run.time >= run.score.duration && run.endPass()) run.startItems(false);
    }
  }

  /** A pass that ends just as its cue does is played out, with the items on its very end. */
  #finishPassIfAtItsEnd(): void {
    if (this.#isComplete || this.time !== this.score.duration) return;
    this.endRanges();
    this.startItems(false);
    this.endPass();
  }

  /** Records a range as open, with its nested runs placed; `running` are those it had before. */
  #opened(
    begun: T,
    item: T,
    lane: Lane<T>,
    laneOrder: number,
    running: readonly Run<T>[],
  ): OpenRange<T, Run<T>> {
    const inner = (this.score.nestedIn?.(item) ?? []).map((nesting, place) =>
      this.#nestedRun(nesting, this.time - item.time + nesting.offset, running[place]),
    );
    for (const run of running) if (!inner.includes(run)) run.endAll();
    const end = Math.min(endOf(item), this.score.duration);
    const { key, time: start } = item;
    const range = { key, time: end, duration: 0, start, item: begun, lane, laneOrder, inner };
    this.#open.add(range);
    return range;
  }

  #nestedRun({ score }: Nesting<T>, overall: Micros, running: Run<T> | undefined): Run<T> {
    const { pass, time } = placeInPasses(score, overall);
    const run = running?.score.id === score.id ? running : new Run(score, this.#emit);
    const keepsPlace = run === running && run.pass === pass && run.time === time;
    if (keepsPlace && this.#arrival !== 'seek') {
      run.refresh(score);
    } else {
      run.score = score;
      run.jumpTo(time, pass);
    }
    return run;
  }

  #reconcile(endTime: Micros): void {
    const { lanes } = this.score;
    this.#nextStarts = lanes.map((lane) => this.#firstStart(lane, this.time));
    const open = this.#open.all;
    if (open.length === 0) return;
    const covering = lanes.map((lane) => new Map(this.#covering(lane).map((i) => [i.key, i])));
    for (const range of open) {
      const order = lanes.findIndex((lane) => lane.key === range.lane.key);
      const item = covering[order]?.get(range.key);
      if (item && !this.score.restarts?.(range.item, item)) {
        this.#open.delete(range);
        this.#opened(range.item, item, lanes[order]!, order, range.inner);
      } else {
        this.#close(range, endTime);
      }
    }
  }

  #close(range: OpenRange<T, Run<T>>, time = this.time): void {
    for (const run of range.inner) run.endAll();
    this.#open.delete(range);
    this.#emit({ type: 'end', score: this.score, time, lane: range.lane, item: range.item });
  }

  #chase(lane: Lane<T>): void {
    const { score, time } = this;
    const item = lane.items.lastBefore(Math.min(time, score.duration + 1));
    const isNew = item && this.#chased.get(lane.key) !== item.key;
    this.#chased.set(lane.key, item?.key ?? NaN);
    if (isNew && endOf(item) <= time) this.#emit({ type: 'chase', score, time, lane, item });
  }

  #covering(lane: Lane<T>): T[] {
    return this.time < this.score.duration ? lane.items.covering(this.time) : [];
  }

  /** Items past the score's end never start. */
  #firstStart(lane: Lane<T>, from: Micros): Micros {
    const start = lane.items.firstFrom(from)?.time ?? Infinity;
    return start <= this.score.duration ? start : Infinity;
  }
}
