import { clamp } from '../../shared/timeline/time';

/** The keys that `placeAfterKey` answers, as `data-keys` takes them. */
export const ROW_KEYS = 'ArrowUp ArrowDown Home End';

/** Where a key leads in a sidebar's list; undefined if it is no key for moving. */
export function placeAfterKey(key: string, place: number, count: number): number | undefined {
  const places: Partial<Record<string, number>> = {
    ArrowUp: place - 1,
    ArrowDown: place + 1,
    Home: 0,
    End: count - 1,
  };
  const next = places[key];
  return next === undefined ? undefined : clamp(next, 0, count - 1);
}

export function focusRow(section: HTMLElement, place: number): void {
  section.querySelectorAll<HTMLElement>('li > button')[place]?.focus();
}
