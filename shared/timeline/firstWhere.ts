/** The first whole number below `limit` from which `holds` is true, or else `limit`. */
export function firstWhere(limit: number, holds: (candidate: number) => boolean): number {
  let low = 0;
  let high = limit;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
