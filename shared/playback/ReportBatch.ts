import type { Fired, PlaybackReport } from '../ipc/playbackPort';

/** The most that one batch holds, however much happens. */
export const BATCH_LIMITS = { fired: 250, problems: 5 } as const;

/** Gathers what windows have yet to be told, at a small and steady cost per dispatch. */
export class ReportBatch {
  #fired: Fired[] = [];
  #omitted = 0;
  readonly #problems = new Set<string>();

  addFired(fired: Fired): void {
    this.#fired.push(fired);
    if (this.#fired.length >= 2 * BATCH_LIMITS.fired) this.#keepLatest();
  }

  addProblem(message: string): void {
    if (this.#problems.size < BATCH_LIMITS.problems) this.#problems.add(message);
  }

  /** Empties the batch. */
  take(): PlaybackReport[] {
    this.#keepLatest();
    const reports: PlaybackReport[] = [];
    if (this.#fired.length > 0) {
      reports.push({ type: 'fired', fired: this.#fired, omitted: this.#omitted });
    }
    for (const message of this.#problems) reports.push({ type: 'problem', message });
    this.#fired = [];
    this.#omitted = 0;
    this.#problems.clear();
    return reports;
  }

  #keepLatest(): void {
    this.#omitted += this.#fired.splice(0, this.#fired.length - BATCH_LIMITS.fired).length;
  }
}
