import type { ProjectIndex } from '../document/ProjectIndex';
import type { Sequence } from '../model/sequence';
import { audibleTracks } from '../model/track';
import { SECOND } from '../timeline/time';
import { sequencesUsedBy } from './sequencesUsedBy';
import type { Ticking } from './Wakes';

/** Undefined without curves. While none has a target, samples beyond `readoutRate` are wasted. */
export function samplingOf(
  index: ProjectIndex,
  sequence: Sequence,
  readoutRate = Infinity,
): Ticking | undefined {
  const curves = [sequence, ...sequencesUsedBy(index, sequence.id)]
    .flatMap(({ tracks }) => audibleTracks(tracks))
    .filter((track) => track.kind === 'curve');
  if (curves.length === 0) return undefined;
  if (sequence.sampleRate <= readoutRate || curves.some(({ targets }) => targets?.length)) {
    return { interval: SECOND / sequence.sampleRate };
  }
  const interval = SECOND / readoutRate;
  return { interval, patience: interval / 4 };
}
