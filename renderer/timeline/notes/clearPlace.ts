interface Stretch {
  readonly left: number;
  readonly right: number;
}

/** The first place at or after `from` where something `width` wide meets nothing that is taken. */
export function clearPlace(from: number, width: number, taken: readonly Stretch[]): number {
  let place = from;
  for (const { left, right } of taken.toSorted((a, b) => a.left - b.left)) {
    if (left >= place + width) break;
    place = Math.max(place, right);
  }
  return place;
}
