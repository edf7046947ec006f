import type { Micros } from '../../shared/timeline/time';
import type { Sounding } from './soundsAhead';

/** Covers the rounding of a state to whole microseconds, at the highest rate. */
const TOLERANCE: Micros = 100;

/**
 * Whether `next` is the very sound that `last` planned, so that it must not be started afresh.
 * `changedAt` is the time of the transport's latest state, at which the rate may have changed.
 */
export function carriesOn(last: Sounding, next: Sounding, now: Micros, changedAt: Micros): boolean {
  const agree = (measure: (sound: Sounding) => number): boolean =>
    Math.abs(measure(last) - measure(next)) < TOLERANCE;
  return (
    last.item.key === next.item.key &&
    timbreOf(last) === timbreOf(next) &&
    agree(({ start }) => Math.max(start, now)) &&
    agree(({ origin, rate }) => (changedAt - origin) * rate)
  );
}

/** What cannot be changed in a sound once it has begun. */
function timbreOf({ item, rate }: Sounding): string | number {
  return item.kind === 'notes' ? item.pitch : `${item.asset} ${rate}`;
}
