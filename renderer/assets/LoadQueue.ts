import { messageOf } from '../../shared/model/Refusal';

const AT_ONCE = 3;

/** A file to load. A file that changes has a new `url`. */
interface Load {
  readonly url: string;
  readonly size: number;
}

type LoadState<Result> =
  | { readonly status: 'loading'; readonly progress: number }
  | { readonly status: 'ready'; readonly result: Result }
  | { readonly status: 'failed'; readonly cause: string }
  | { readonly status: 'cancelled' };

export interface LoadTotals {
  readonly files: number;
  readonly filesDone: number;
  readonly bytes: number;
  readonly bytesDone: number;
}

interface Loader<Wanted, Result> {
  /** `onProgress` takes a share, from 0 to 1. */
  load(wanted: Wanted, signal: AbortSignal, onProgress: (share: number) => void): Promise<Result>;
  onChange(): void;
  /** Nothing is left to load. `failed` are those of the batch that could not be. */
  onBatchEnded(failed: readonly Wanted[]): void;
}

interface Job<Wanted, Result> {
  readonly wanted: Wanted;
  state: LoadState<Result>;
  /** While it runs. */
  control?: AbortController | undefined;
}

/**
 * Loads files a few at a time, each once however many owners want it. A batch begins with the
 * first load that is wanted, and ends when none is left.
 */
export class LoadQueue<Wanted extends Load, Result> {
  readonly #loader: Loader<Wanted, Result>;
  /** In the order in which they start. */
  #jobs = new Map<string, Job<Wanted, Result>>();
  #owners: ReadonlyMap<string, ReadonlySet<string>> = new Map();
  readonly #cancelledOwners = new Set<string>();
  readonly #batch = new Set<Job<Wanted, Result>>();

  constructor(loader: Loader<Wanted, Result>) {
    this.#loader = loader;
  }

  /** Says what is wanted now, most urgent first, and which of it each owner uses. */
  want(loads: readonly Wanted[], owners: ReadonlyMap<string, ReadonlySet<string>>): void {
    const earlier = this.#jobs;
    this.#owners = owners;
    this.#jobs = new Map(
      loads.map((wanted) => [
        wanted.url,
        earlier.get(wanted.url) ?? this.#enlist({ wanted, state: WAITING }),
      ]),
    );
    for (const [url, job] of earlier) if (!this.#jobs.has(url)) this.#drop(job);
    this.#advance();
  }

  stateOf(url: string): LoadState<Result> | undefined {
    return this.#jobs.get(url)?.state;
  }

  /** Of one owner's part in the batch, or of all. Undefined before that begins and once it ends. */
  totals(owner?: string): LoadTotals | undefined {
    const jobs = this.#jobsOf(owner).filter((job) => this.#batch.has(job));
    const filesDone = jobs.filter(({ state }) => state.status !== 'loading').length;
    if (filesDone === jobs.length) return undefined;
    let [bytes, bytesDone] = [0, 0];
    for (const { wanted, state } of jobs) {
      bytes += wanted.size;
      bytesDone += wanted.size * (state.status === 'loading' ? state.progress : 1);
    }
    return { files: jobs.length, filesDone, bytes, bytesDone };
  }

  /** Cancels every load, or one owner's apart from those that another still waits for. */
  cancel(owner?: string): void {
    if (owner !== undefined) this.#cancelledOwners.add(owner);
    const waiting = [...this.#owners].filter(([other]) => !this.#cancelledOwners.has(other));
    for (const job of this.#jobsOf(owner)) {
      const isShared = owner !== undefined && waiting.some(([, urls]) => urls.has(job.wanted.url));
      if (job.state.status === 'loading' && !isShared) this.#drop(job);
    }
    this.#advance();
  }

  /** Tries again whatever was cancelled or failed. */
  loadAgain(): void {
    this.#cancelledOwners.clear();
    for (const job of this.#jobs.values()) {
      if (job.state.status !== 'cancelled' && job.state.status !== 'failed') continue;
      this.#enlist(job).state = WAITING;
    }
    this.#advance();
  }

  #jobsOf(owner: string | undefined): Job<Wanted, Result>[] {
    const jobs = [...this.#jobs.values()];
    if (owner === undefined) return jobs;
    return jobs.filter(({ wanted }) => this.#owners.get(owner)?.has(wanted.url));
  }

  #enlist(job: Job<Wanted, Result>): Job<Wanted, Result> {
    this.#batch.add(job);
    return job;
  }

  #drop(job: Job<Wanted, Result>): void {
    job.control?.abort();
    job.control = undefined;
    job.state = { status: 'cancelled' };
    this.#batch.delete(job);
  }

  #advance(): void {
    const unfinished = this.#jobsOf(undefined).filter(({ state }) => state.status === 'loading');
    const waiting = unfinished.filter(({ control }) => !control);
    const free = AT_ONCE - (unfinished.length - waiting.length);
    for (const job of waiting.slice(0, free)) void this.#run(job);
    if (unfinished.length === 0) this.#endBatch();
    this.#loader.onChange();
  }

  #endBatch(): void {
    const batch = [...this.#batch];
    this.#batch.clear();
    this.#cancelledOwners.clear();
    if (batch.length === 0) return;
    const failed = batch.filter(({ state }) => state.status === 'failed');
    this.#loader.onBatchEnded(failed.map(({ wanted }) => wanted));
  }

  async #run(job: Job<Wanted, Result>): Promise<void> {
    const control = (job.control = new AbortController());
    const onProgress = (progress: number): void => {
      if (job.control !== control) return;
      job.state = { status: 'loading', progress };
      this.#loader.onChange();
    };
    const state = await this.#loader.load(job.wanted, control.signal, onProgress).then(
      (result) => ({ status: 'ready', result }) as const,
      (error: unknown) => ({ status: 'failed', cause: messageOf(error) }) as const,
    );
    if (job.control !== control) return;
    job.control = undefined;
    job.state = state;
    this.#advance();
  }
}

const WAITING = { status: 'loading', progress: 0 } as const;
