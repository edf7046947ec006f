import type { Performance } from '../playback/Performance';
import type { Progress } from '../progress/Progress';
import type { ProgressState } from '../progress/progressState';
import type { Playhead } from './Playhead';
import type { Halt, Steering } from './Steering';
import { currentStep } from './steps';

const MOST_HOLDS = 100;

interface Moment {
  readonly halt: Halt;
  readonly values: Performance['values'];
  readonly progress: ProgressState;
}

/** The latest holds, each as it was when it began. */
export class HoldHistory {
  readonly #playhead: Playhead;
  readonly #steering: Steering;
  readonly #progress: Progress;
  #moments: Moment[] = [];

  constructor(playhead: Playhead, steering: Steering, progress: Progress) {
    this.#playhead = playhead;
    this.#steering = steering;
    this.#progress = progress;
  }

  get canRewind(): boolean {
    return this.#lastPlace >= 0;
  }

  add(halt: Halt): void {
    const { values } = this.#playhead.performance;
    const count = this.#moments.push({ halt, values, progress: this.#progress.snapshot() });
    if (count > MOST_HOLDS) this.#moments.shift();
  }

  /** Holding again puts the hold back into the history, as its latest. */
  rewind(): void {
    const place = this.#lastPlace;
    const moment = this.#moments[place];
    if (!moment || !this.#playhead.mayEnter(moment.halt.bookmark.sequence)) return;
    this.#moments.length = place;
    this.#steering.drop();
    this.#progress.rewind(moment.progress);
    this.#steering.returnTo(moment.halt);
    this.#playhead.performance.restoreValues(moment.values);
    this.#moments[place] = moment;
  }

  clear(): void {
    this.#moments = [];
  }

  /** Of the last hold that still exists, apart from the one that is holding now. */
  get #lastPlace(): number {
    const { index } = this.#playhead;
    const exists = ({ halt }: Moment): boolean =>
      !!index.sequence(halt.bookmark.sequence) && !!currentStep(index, halt.held);
    let place = this.#moments.length - (this.#steering.held ? 2 : 1);
    while (place >= 0 && !exists(this.#moments[place]!)) place--;
    return place;
  }
}
