import { clamp } from '../../shared/timeline/time';

/**
 * Where a key leads in a list; undefined if it is no key for moving, or the list is empty. The
 * paging keys move only in a list that has a `page`, counted in rows.
 */
export function placeAfterKey(
  key: string,
  place: number,
  count: number,
  page?: number,
): number | undefined {
  const steps: Partial<Record<string, number | undefined>> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: page && -page,
    PageDown: page,
    Home: -Infinity,
    End: Infinity,
  };
  const step = steps[key];
  return step === undefined || count === 0 ? undefined : clamp(place + step, 0, count - 1);
}
