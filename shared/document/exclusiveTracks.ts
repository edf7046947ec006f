import type { Item } from '../model/item';
import { Refusal } from '../model/Refusal';
import type { TrackKey, TrackSettings } from '../model/track';
import type { Micros } from '../timeline/time';
import { formatClock } from '../timeline/timeText';
import type { ProjectIndex } from './ProjectIndex';
import type { ItemWrites } from './writeItems';

/** Refuses writes that would leave two cues starting together on an exclusive track. */
export function checkExclusiveTracks(before: ProjectIndex, writes: ItemWrites): void {
  const taken = new Map<TrackKey, Set<Micros>>();
  for (const item of writes.values()) {
    const track = item && before.track(item.track);
    if (!item || !track || !isExclusive(track)) continue;
    const times = taken.get(track.key) ?? new Set();
    const neighbours = before.itemsOn(track).startingAt(item.time);
    if (times.has(item.time) || neighbours.some((other) => !writes.has(other.key))) {
      throw new Refusal(
        `“${track.name}” is exclusive, and already has a cue at ${formatClock(item.time)}.`,
      );
    }
    taken.set(track.key, times.add(item.time));
  }
}

export function isExclusive(track: TrackSettings): boolean {
  return track.kind === 'cues' && track.exclusive;
}

/** The first of these items, which are in order of time, to start with the one before it. */
export function firstClash(sorted: readonly Item[]): Item | undefined {
  return sorted.find((item, place) => item.time === sorted[place - 1]?.time);
}
