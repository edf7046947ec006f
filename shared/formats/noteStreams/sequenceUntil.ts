import { sequenceSettingsSchema } from '../../model/sequence';
import type { Micros } from '../../timeline/time';
import type { LooseSequence, LooseTrack } from '../assembleProject';

/** A sequence that lasts until `end`. Its duration is fixed only if silence follows its items. */
export function sequenceUntil(end: Micros, tracks: LooseTrack[], settings: object): LooseSequence {
  const reachesEnd = tracks.some(({ items }) =>
    items.some((item) => item.time + ('duration' in item ? item.duration : 0) >= end),
  );
  const isFixed = end > 0 && !reachesEnd;
  return { ...sequenceSettingsSchema.parse(settings), ...(isFixed && { duration: end }), tracks };
}
