import type { Traffic } from '../ipc/outputs';
import type { Fired, PlaybackReport } from '../ipc/playbackPort';

/** The most that one batch holds, however much happens. Exported so that tests can overfill one. */
export const BATCH_LIMITS = { fired: 250, traffic: 100, problems: 5 } as const;

/** Gathers what windows have yet to be told, at a small and steady cost per dispatch. */
export class ReportBatch {
  readonly #fired = new Latest<Fired>(BATCH_LIMITS.fired);
  readonly #traffic = new Latest<() => Traffic>(BATCH_LIMITS.traffic);
  readonly #problems = new Set<string>();

  addFired(fired: Fired): void {
    this.#fired.add(fired);
  }

  /** The words are found later, off the timing path, and only for what is kept. */
  addTraffic(output: Traffic['output'], describe: () => string): void {
    this.#traffic.add(() => ({ output, text: describe() }));
  }

  addProblem(message: string): void {
    if (this.#problems.size < BATCH_LIMITS.problems) this.#problems.add(message);
  }

  /** Empties the batch. */
  take(): PlaybackReport[] {
    const reports: PlaybackReport[] = [];
    const fired = this.#fired.take();
    if (fired.kept.length > 0) {
      reports.push({ type: 'fired', fired: fired.kept, omitted: fired.omitted });
    }
    const { kept, omitted } = this.#traffic.take();
    if (kept.length > 0) {
      reports.push({ type: 'traffic', traffic: kept.map((describe) => describe()), omitted });
    }
    for (const message of this.#problems) reports.push({ type: 'problem', message });
    this.#problems.clear();
    return reports;
  }
}

/** Keeps the last so many entries, and counts the rest. */
class Latest<T> {
  readonly #limit: number;
  readonly #entries: T[] = [];
  #added = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  add(entry: T): void {
    this.#added++;
    if (this.#entries.push(entry) >= 2 * this.#limit) this.#entries.splice(0, this.#limit);
  }

  take(): { kept: T[]; omitted: number } {
    const kept = this.#entries.splice(0).slice(-this.#limit);
    const omitted = this.#added - kept.length;
    this.#added = 0;
    return { kept, omitted };
  }
}
