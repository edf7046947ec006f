import { Refusal } from '../model/Refusal';
import type { Progress } from '../progress/Progress';
import type { Playhead } from './Playhead';
import type { Steering } from './Steering';
import type { Step } from './steps';

/** Works the question that holds the playhead, and steers by its answer. */
export class Quiz {
  readonly #playhead: Playhead;
  readonly #steering: Steering;
  readonly #progress: Progress;
  /** The questions that were left by their `ifWrong`, and so may be tried again. */
  #retries = new Set<string>();
  #isTakingOver = false;

  constructor(playhead: Playhead, steering: Steering, progress: Progress) {
    this.#playhead = playhead;
    this.#steering = steering;
    this.#progress = progress;
  }

  get retries(): readonly string[] {
    return [...this.#retries];
  }

  /** A question that `returnToPlace` holds at is not being asked afresh, and keeps its answer. */
  takeOver(retries: readonly string[], returnToPlace: () => void): void {
    this.#retries = new Set(retries);
    this.#isTakingOver = true;
    try {
      returnToPlace();
    } finally {
      this.#isTakingOver = false;
    }
  }

  arrive(step: Step): void {
    if (this.#isTakingOver) return;
    const isPractice = step.action.type === 'question' && step.action.practice;
    const isRetry = this.#retries.delete(placeOf(step));
    if (isPractice || isRetry) this.#progress.resetQuestion(step.sequence, step.cue);
  }

  /** For when the audience leaves the way that a wrong answer sent them. */
  forgetRetries(): void {
    this.#retries.clear();
  }

  select(choice: number): void {
    const { sequence, cue } = this.#asked;
    if (this.#progress.select(sequence, cue, choice)) return;
    const isLocked = this.#progress.question(sequence, cue).result !== undefined;
    throw new Refusal(
      isLocked ? 'The question has been answered.' : `The question has no response ${choice + 1}.`,
    );
  }

  evaluate(): void {
    const { sequence, cue } = this.#asked;
    if (this.#progress.question(sequence, cue).result) return;
    if (!this.#progress.evaluate(sequence, cue)) throw new Refusal('Choose a response first.');
    const { hold } = this.#steering;
    if (hold?.type === 'question') this.#playhead.announce({ type: 'answer', hold });
  }

  reset(): void {
    const { sequence, cue } = this.#asked;
    this.#progress.resetQuestion(sequence, cue);
  }

  /** Call it before releasing a hold. If that is an evaluated question, its jump will follow. */
  branch(): void {
    const { held } = this.#steering;
    if (held?.action.type !== 'question') return;
    const { result } = this.#progress.question(held.sequence, held.cue);
    const target = result && (result.isRight ? held.action.ifRight : held.action.ifWrong);
    if (!target) return;
    if (!result.isRight) this.#retries.add(placeOf(held));
    this.#steering.jumpAfter(held, target);
  }

  get #asked(): Step {
    const { held } = this.#steering;
    if (held?.action.type !== 'question') throw new Refusal('No question is waiting.');
    return held;
  }
}

function placeOf({ sequence, cue }: Step): string {
  return `${cue.key} ${sequence}`;
}
