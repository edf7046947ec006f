import type { Key } from '../../../shared/model/item';
import { firstWhere } from '../../../shared/timeline/firstWhere';
import type { TimeRange } from '../../../shared/timeline/time';
import { TimeIndex } from '../../../shared/timeline/TimeIndex';
import { keysAmong } from '../../editor/keying';
import type { Lane } from '../lanes/LaneKind';
import { keyExtremes } from './keyExtremes';

/** Pixels beyond the lane's sides from which a key's mark still reaches into it. */
const MARGIN = 8;

/**
 * The keys that shape the curve in view, as a gesture would leave them. Of those that share a
 * pixel only the first, the last, the lowest and the highest are kept.
 */
export function shownKeys(lane: Lane<'curve'>): TimeIndex<Key> {
  const { scale, source, track, items } = lane;
  const { preview, newItem, reshaped } = source;
  const view = { from: scale.timeAt(-MARGIN), to: scale.timeAt(scale.width + MARGIN) };
  const selected = selectedKeys(lane);
  const leaving = preview && !preview.copies ? selected : undefined;

  const arriving = keysAmong(newItem?.track === track.key ? [newItem] : []);
  if (preview && selected) {
    const origin = { from: view.from - preview.shifts[1], to: view.to - preview.shifts[0] };
    const moving = [...thinned(lane, selected, origin), ...neighbours(selected, origin)];
    arriving.push(...keysAmong(moving.map((key) => preview.change(key))));
  }
  if (!preview && !reshaped && arriving.length === 0) {
    return new TimeIndex(thinned(lane, items, view).concat(neighbours(items, view)));
  }
  const taken = new Set(arriving.map((key) => key.time));
  const staying = [...thinned(lane, items, view), ...neighbours(items, view, leaving)]
    .filter((key) => !taken.has(key.time) && !(leaving && source.isSelected(key)))
    .map((key) => (reshaped?.kind === 'curve' && reshaped.key === key.key ? reshaped : key));
  return new TimeIndex([...staying, ...arriving]);
}

export function selectedKeys({ source, track }: Lane<'curve'>): TimeIndex<Key> | undefined {
  return source.selected.get(track.key) as TimeIndex<Key> | undefined;
}

function thinned(lane: Lane<'curve'>, keys: TimeIndex<Key>, { from, to }: TimeRange): Key[] {
  const kept: Key[] = [];
  let rank = keys.rank(from);
  for (const { first, last, size } of keys.clusters(from, to, lane.scale.resolution)) {
    kept.push(first);
    if (size > 2) {
      const [lowest, highest] = keyExtremes(keys, rank, rank + size) as [Key, Key];
      // In order of time, which leaves the index nothing to sort.
      const earlier = lowest.time < highest.time ? lowest : highest;
      const later = earlier === lowest ? highest : lowest;
      if (earlier !== first && earlier !== last) kept.push(earlier);
      if (later !== first && later !== last && later !== earlier) kept.push(later);
    }
    if (size > 1) kept.push(last);
    rank += size;
  }
  return kept;
}

/** The nearest key on each side of the view, passing over `skipped`, which are some of `keys`. */
function neighbours(keys: TimeIndex<Key>, view: TimeRange, skipped = new TimeIndex<Key>()): Key[] {
  return ([-1, 1] as const).flatMap((direction) => {
    const outwards = (among: TimeIndex<Key>, steps: number): Key | undefined =>
      among.atRank(direction < 0 ? among.rank(view.from) - 1 - steps : among.rank(view.to) + steps);
    const steps = firstWhere(skipped.size, (n) => outwards(keys, n) !== outwards(skipped, n));
    return outwards(keys, steps) ?? [];
  });
}
