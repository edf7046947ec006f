import { dequal } from 'dequal';
import type { OutputsState } from '../ipc/outputs';
import { READOUTS_A_SECOND, type PlaybackReport } from '../ipc/playbackPort';
import type { OutputHost } from '../outputs/OutputHost';
import { MILLISECOND, SECOND, type Micros } from '../timeline/time';
import type { Clock } from './Clock';
import type { ProjectPlayer } from './ProjectPlayer';
import { ReportBatch } from './ReportBatch';

/** While playback runs by itself, windows hear of each kind of news no more often than this. */
const INTERVALS = {
  /** A hold, a jump or an edit, which the stage and the sound must follow. */
  prompt: 5 * MILLISECOND,
  usual: 33 * MILLISECOND,
  /** The monitor's logs, live values and the progress. */
  log: SECOND / READOUTS_A_SECOND,
} as const;

/** Reports that are sent together are shown together. */
export type Send = (reports: readonly PlaybackReport[]) => void;

interface ReportSource {
  player(): Pick<ProjectPlayer, 'state' | 'values' | 'flow' | 'progress'>;
  outputs(): OutputsState;
  /** A new state of the transport is about to be reported. */
  onNewState(): void;
}

type ReportHost = Pick<OutputHost, 'setTimer'> & { readonly clock: Clock };

/** Tells windows what has changed in playback, in batches that keep off the timing path. */
export class Reporter {
  /** What has happened since the last report. */
  readonly log = new ReportBatch();
  readonly #host: ReportHost;
  readonly #source: ReportSource;
  readonly #windows = new Set<Send>();
  /** The latest of each report that describes a condition, so that none is sent twice. */
  readonly #reported = new Map<PlaybackReport['type'], PlaybackReport>();
  #hasNewState = false;
  #reportedAt: Micros = -Infinity;
  #next: { readonly interval: Micros; readonly cancel: () => void } | undefined;

  constructor(host: ReportHost, source: ReportSource) {
    this.#host = host;
    this.#source = source;
  }

  /** Brings a window up to date. Returns a function that ends its reports. */
  add(send: Send): () => void {
    const conditions = this.#conditions;
    if (this.#windows.size === 0) for (const one of conditions) this.#reported.set(one.type, one);
    this.#windows.add(send);
    send([this.#state, ...conditions]);
    return () => void this.#windows.delete(send);
  }

  /** The next report is to carry the transport's state. */
  noteNewState(): void {
    this.#hasNewState = true;
  }

  noteValues(): void {
    if (!this.#next && !dequal(this.#values, this.#reported.get('values'))) this.reportSoon('log');
  }

  /** The windows are taking in the same edit, and the report must not take their core meanwhile. */
  reportAfterEdit(): void {
    this.#plan(INTERVALS.prompt, this.#host.clock.now());
  }

  reportSoon(urgency: keyof typeof INTERVALS = 'usual'): void {
    this.#plan(INTERVALS[urgency], this.#reportedAt);
  }

  reportNow(): void {
    this.#next?.cancel();
    this.#next = undefined;
    this.#reportedAt = this.#host.clock.now();
    const reports = this.#conditions.filter((one) => !dequal(one, this.#reported.get(one.type)));
    for (const report of reports) this.#reported.set(report.type, report);
    if (this.#hasNewState) {
      reports.unshift(this.#state);
      this.#source.onNewState();
    }
    this.#hasNewState = false;
    reports.push(...this.log.take());
    if (reports.length > 0) for (const send of this.#windows) send(reports);
  }

  #plan(interval: Micros, since: Micros): void {
    if (this.#next && this.#next.interval <= interval) return;
    this.#next?.cancel();
    const delay = Math.max(0, since + interval - this.#host.clock.now());
    this.#next = { interval, cancel: this.#host.setTimer(delay, () => this.reportNow()) };
  }

  get #state(): PlaybackReport {
    return { type: 'state', state: this.#source.player().state };
  }

  get #values(): PlaybackReport {
    return { type: 'values', ...this.#source.player().values };
  }

  get #conditions(): PlaybackReport[] {
    const { flow, progress } = this.#source.player();
    return [
      this.#values,
      { type: 'flow', flow },
      { type: 'progress', progress: progress.summary() },
      { type: 'outputs', outputs: this.#source.outputs() },
    ];
  }
}
