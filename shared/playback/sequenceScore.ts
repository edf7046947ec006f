import type { ProjectIndex } from '../document/ProjectIndex';
import type { Item } from '../model/item';
import { passesOf, type Sequence, type SequenceId } from '../model/sequence';
import { audibleTracks, type TrackKind } from '../model/track';
import type { Nesting, Score } from './score';

/** A sequence as the scheduler sees it, with those nested in it. Make a new one after each edit. */
export function sequenceScore(
  index: ProjectIndex,
  outermost: Sequence,
  kinds: readonly TrackKind[] = ['cues', 'notes'],
): Score<Item> {
  const nested = new Map<SequenceId, Score<Item>>();

  const nestedIn = (item: Item): Nesting<Item>[] =>
    ((item.kind === 'cues' && item.actions) || []).flatMap((action) => {
      const sequence = action.type === 'play' && index.sequence(action.sequence);
      if (!sequence) return [];
      if (!nested.has(sequence.id)) nested.set(sequence.id, scoreOf(sequence));
      return { score: nested.get(sequence.id)!, offset: action.offset };
    });

  const scoreOf = (sequence: Sequence): Score<Item> => ({
    id: sequence.id,
    lanes: audibleTracks(sequence.tracks).flatMap((track) =>
      kinds.includes(track.kind)
        ? {
            key: track.key,
            name: track.name,
            items: index.itemsOn(track),
            chase: track.kind === 'cues' && track.chase,
          }
        : [],
    ),
    duration: index.durationOf(sequence),
    passes: passesOf(sequence),
    nestedIn,
    restarts: changesPitch,
  });

  return scoreOf(outermost);
}

function changesPitch(begun: Item, edited: Item): boolean {
  return begun.kind === 'notes' && edited.kind === 'notes' && begun.pitch !== edited.pitch;
}
