import type { ProjectIndex } from '../document/ProjectIndex';
import type { Item } from '../model/item';
import { ENDLESS, type Sequence } from '../model/sequence';
import { audibleTracks } from '../model/track';
import type { Score } from './score';

/** A sequence as the scheduler sees it. Make a new one after each edit. */
export function sequenceScore(index: ProjectIndex, sequence: Sequence): Score<Item> {
  return {
    id: sequence.id,
    lanes: audibleTracks(sequence.tracks).map((track) => ({
      key: track.key,
      name: track.name,
      items: index.itemsOn(track),
      chase: track.chase,
    })),
    duration: index.durationOf(sequence),
    passes: sequence.loops === ENDLESS ? Infinity : sequence.loops,
  };
}
