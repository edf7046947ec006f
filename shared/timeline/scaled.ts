import type { Placement } from './Placements';

/** Placements with their times multiplied. With `join`, those that come to tie become one. */
export function scaled<E>(
  placements: readonly Placement<E>[],
  factor: number,
  join: ((first: E, second: E) => E) | undefined,
): Placement<E>[] {
  const moved: Placement<E>[] = [];
  for (const placement of placements) {
    const time = Math.round(placement.time * factor);
    const end = Math.round((placement.time + placement.duration) * factor);
    const last = moved.at(-1);
    if (join && last?.time === time) {
      moved[moved.length - 1] = { ...last, event: join(last.event, placement.event) };
    } else {
      moved.push({ ...placement, time, duration: end - time });
    }
  }
  return moved;
}
