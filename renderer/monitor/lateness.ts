import type { Fired } from '../../shared/ipc/playbackPort';
import { MILLISECOND, type Micros } from '../../shared/timeline/time';

export interface LatenessSummary {
  readonly median: Micros;
  readonly ninetieth: Micros;
  readonly worst: Micros;
}

/** Playback aims to be within a millisecond. */
export function isLate(late: Micros): boolean {
  return late >= MILLISECOND;
}

export function latenessText(late: Micros): string {
  return `${(late / MILLISECOND).toFixed(3)} ms`;
}

/** Percentiles by nearest rank, so each is a lateness that happened. Undefined for an empty log. */
export function summariseLateness(
  log: readonly Pick<Fired, 'late'>[],
): LatenessSummary | undefined {
  if (log.length === 0) return undefined;
  const sorted = Float64Array.from(log, ({ late }) => late).sort();
  const percentile = (percent: number): Micros =>
    sorted[Math.ceil((sorted.length * percent) / 100) - 1]!;
  return { median: percentile(50), ninetieth: percentile(90), worst: percentile(100) };
}
