import type { ProjectIndex } from '../document/ProjectIndex';
import type { Sequence } from '../model/sequence';
import { audibleTracks } from '../model/track';
import { SECOND, type Micros } from '../timeline/time';
import { sequencesUsedBy } from './sequencesUsedBy';

export interface Sampling {
  /** May hold a fraction. */
  readonly interval: number;
  /** How long a sample may be put off, so that it needs no wake of its own. */
  readonly patience: Micros;
}

/** Undefined without curves. While none has a target, samples beyond `readoutRate` are wasted. */
export function samplingOf(
  index: ProjectIndex,
  sequence: Sequence,
  readoutRate = Infinity,
): Sampling | undefined {
  const curves = [sequence, ...sequencesUsedBy(index, sequence.id)]
    .flatMap(({ tracks }) => audibleTracks(tracks))
    .filter((track) => track.kind === 'curve');
  if (curves.length === 0) return undefined;
  if (sequence.sampleRate <= readoutRate || curves.some(({ targets }) => targets?.length)) {
    return { interval: SECOND / sequence.sampleRate, patience: 0 };
  }
  const interval = SECOND / readoutRate;
  return { interval, patience: interval / 4 };
}
