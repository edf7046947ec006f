import type { ProjectIndex } from '../document/ProjectIndex';
import type { Cue } from '../model/item';
import type { ItemPages } from '../model/itemPages';
import type { Track, TrackKey } from '../model/track';
import { TimeIndex } from '../timeline/TimeIndex';

const known = new WeakMap<ItemPages, Map<TrackKey, TimeIndex<Cue>>>();

/** A track's cues that have a `show` action. They are picked out once after each edit of items. */
export function showsOn(index: ProjectIndex, track: Track<'cues'>): TimeIndex<Cue> {
  const { items } = index.project;
  const byTrack = known.get(items) ?? new Map<TrackKey, TimeIndex<Cue>>();
  known.set(items, byTrack);
  let shows = byTrack.get(track.key);
  if (!shows) {
    shows = new TimeIndex();
    shows.reset(index.itemsOn(track).slice().filter(hasShow));
    byTrack.set(track.key, shows);
  }
  return shows;
}

function hasShow({ actions }: Cue): boolean {
  return actions?.some(({ type }) => type === 'show') ?? false;
}
