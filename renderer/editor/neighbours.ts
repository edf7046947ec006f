import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import type { Item } from '../../shared/model/item';
import type { Track, TrackKey } from '../../shared/model/track';
import { byTime, extentOf } from '../../shared/timeline/span';
import type { Micros } from '../../shared/timeline/time';

/** The item on these tracks that comes straight after a place in time, or straight before it. */
export function neighbourOf(
  index: ProjectIndex,
  tracks: readonly Track[],
  place: { time: Micros; key: number },
  direction: -1 | 1,
): Item | undefined {
  const candidates = tracks.flatMap((track) => {
    const items = index.itemsOn(track);
    const rank =
      direction > 0 ? items.rank(place.time, place.key + 1) : items.rank(place.time, place.key) - 1;
    return items.atRank(rank) ?? [];
  });
  return candidates.sort(byTime).at(direction > 0 ? 0 : -1);
}

/** What a Shift-click takes in: the items that start between two, on and between their tracks. */
export function itemsBetween(
  index: ProjectIndex,
  tracks: readonly Track[],
  ends: readonly [Item, Item],
): Item[] {
  const rows = ends.map((item) => tracks.findIndex((track) => track.key === item.track));
  const { from, to } = extentOf(ends.map(({ time }) => ({ time, duration: 0 })));
  return tracks
    .slice(Math.min(...rows), Math.max(...rows) + 1)
    .filter((track) => !track.locked || ends.some((item) => item.track === track.key))
    .flatMap((track) => index.itemsOn(track).startingIn(from, to + 1));
}

/** Pairs each track with the one `rows` further down, if every one of those can take its items. */
export function shiftedTracks(
  tracks: readonly Track[],
  moving: readonly Track[],
  rows: number,
): { from: TrackKey; to: TrackKey }[] | undefined {
  const pairs = [];
  for (const from of moving) {
    const to = tracks[tracks.indexOf(from) + rows];
    if (to?.kind !== from.kind || to.locked) return undefined;
    pairs.push({ from: from.key, to: to.key });
  }
  return pairs;
}
