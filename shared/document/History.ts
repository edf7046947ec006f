import type { Announcement } from './Edit';
import type { Selection } from './selection';
import type { Patch } from './withPatches';

/** One direction of a step. */
export interface Move {
  readonly patches: readonly Patch[];
  readonly selection: Selection;
  readonly announcement?: Announcement;
}

interface Step {
  readonly label: string;
  readonly redo: Move;
  readonly undo: Move;
  /** How many items the step keeps alive. */
  readonly weight: number;
}

export interface HistorySummary {
  /** Oldest first. */
  readonly labels: readonly string[];
  /** How many of those steps are done; the rest can be redone. */
  readonly done: number;
}

/** Past either limit the oldest steps are forgotten. The newest always stays. */
export const HISTORY_LIMITS = { steps: 1_000, weight: 2_000_000 } as const;

export class History {
  readonly #steps: Step[] = [];
  #done = 0;
  /** Stands for the state before the oldest step. */
  #base: object = {};

  get summary(): HistorySummary {
    return { labels: this.#steps.map((step) => step.label), done: this.#done };
  }

  /** A token that is the same again whenever undo and redo return to the present state. */
  get state(): object {
    return this.toUndo ?? this.#base;
  }

  get toUndo(): Step | undefined {
    return this.#steps[this.#done - 1];
  }

  get toRedo(): Step | undefined {
    return this.#steps[this.#done];
  }

  record(step: Step): void {
    const steps = this.#steps;
    steps.splice(this.#done, Infinity, step);
    let weight = steps.reduce((sum, kept) => sum + kept.weight, 0);
    while (
      steps.length > HISTORY_LIMITS.steps ||
      (weight > HISTORY_LIMITS.weight && steps.length > 1)
    ) {
      const oldest = steps.shift()!;
      weight -= oldest.weight;
      this.#base = oldest;
    }
    this.#done = steps.length;
  }

  move(by: -1 | 1): void {
    this.#done += by;
  }
}
