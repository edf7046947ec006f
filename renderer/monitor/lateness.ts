import type { Fired, FlowDispatch } from '../../shared/ipc/playbackPort';
import { MILLISECOND, type Micros } from '../../shared/timeline/time';

interface LatenessSummary {
  readonly median: Micros;
  readonly ninetieth: Micros;
  readonly worst: Micros;
}

/** These turns of a show send nothing, so they cannot go out late. */
const UNTIMED: ReadonlySet<string> = new Set<FlowDispatch['type']>([
  'hold',
  'release',
  'signal',
  'jump',
]);

/** Playback aims to be within a millisecond. */
export function isLate(late: Micros): boolean {
  return late >= MILLISECOND;
}

export function latenessText(late: Micros): string {
  return `${(late / MILLISECOND).toFixed(3)} ms`;
}

/** Percentiles by nearest rank, so each is a lateness that happened. Undefined if none counts. */
export function summariseLateness(log: readonly Fired[]): LatenessSummary | undefined {
  const timed = log.filter(({ dispatch }) => !UNTIMED.has(dispatch.type));
  if (timed.length === 0) return undefined;
  const sorted = Float64Array.from(timed, ({ late }) => late).sort();
  const percentile = (percent: number): Micros =>
    sorted[Math.ceil((sorted.length * percent) / 100) - 1]!;
  return { median: percentile(50), ninetieth: percentile(90), worst: percentile(100) };
}
