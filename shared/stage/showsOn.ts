import type { ProjectIndex } from '../document/ProjectIndex';
import type { Cue } from '../model/item';
import type { Track } from '../model/track';
import type { TimeIndex } from '../timeline/TimeIndex';

/** A track's cues that have a `show` action. */
export function showsOn(index: ProjectIndex, track: Track<'cues'>): TimeIndex<Cue> {
  return index.itemsOn(track).where(hasShow);
}

function hasShow({ actions }: Cue): boolean {
  return actions?.some(({ type }) => type === 'show') ?? false;
}
