import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import type { Item } from '../../shared/model/item';
import type { Sequence } from '../../shared/model/sequence';
import { audibleTracks } from '../../shared/model/track';
import { MILLISECOND, type Micros } from '../../shared/timeline/time';

/** How long a point stays lit. */
const GLOW = 300 * MILLISECOND;

/** The items to light with the playhead at `time`. */
export function soundingAt(index: ProjectIndex, { tracks }: Sequence, time: Micros): Item[] {
  return audibleTracks(tracks).flatMap((track) => {
    const items = index.itemsOn(track);
    const points = items.startingIn(time - GLOW, time + 1).filter(({ duration }) => duration === 0);
    return [...items.covering(time), ...points];
  });
}
