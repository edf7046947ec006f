import type { ProjectIndex } from '../document/ProjectIndex';
import type { Sequence } from '../model/sequence';
import { audibleTracks, type Track } from '../model/track';
import { sequencesUsedBy } from './sequencesUsedBy';

/** Whether it, or a sequence that it uses, has audible clips or notes for the synthesiser. */
export function makesSound(index: ProjectIndex, sequence: Sequence): boolean {
  return [sequence, ...sequencesUsedBy(index, sequence.id)].some(({ tracks }) =>
    audibleTracks(tracks).some((track) => goesToSpeakers(track) && index.itemsOn(track).size > 0),
  );
}

export function goesToSpeakers(track: Track | undefined): boolean {
  return track?.kind === 'audio' || (track?.kind === 'notes' && track.synth);
}
