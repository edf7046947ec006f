import type { ProjectIndex } from '../document/ProjectIndex';
import type { Item } from '../model/item';
import { passesOf, type Sequence, type SequenceId } from '../model/sequence';
import { audibleTracks, type Track } from '../model/track';
import type { TimeIndex } from '../timeline/TimeIndex';
import type { Nesting, Score } from './score';

/** Which of a track's items are to be played, if any are. */
type ItemsToPlay = (track: Track, all: TimeIndex<Item>) => TimeIndex<Item> | undefined;

/** A sequence as the scheduler sees it, with those nested in it. Make a new one after each edit. */
export function sequenceScore(
  index: ProjectIndex,
  outermost: Sequence,
  itemsToPlay: ItemsToPlay = cuesAndNotes,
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
    lanes: audibleTracks(sequence.tracks).flatMap((track) => {
      const items = itemsToPlay(track, index.itemsOn(track));
      const chase = track.kind === 'cues' && track.chase;
      return items ? { key: track.key, name: track.name, items, chase } : [];
    }),
    duration: index.durationOf(sequence),
    passes: passesOf(sequence),
    nestedIn,
    restarts: changesPitch,
  });

  return scoreOf(outermost);
}

function cuesAndNotes({ kind }: Track, all: TimeIndex<Item>): TimeIndex<Item> | undefined {
  return kind === 'cues' || kind === 'notes' ? all : undefined;
}

function changesPitch(begun: Item, edited: Item): boolean {
  return begun.kind === 'notes' && edited.kind === 'notes' && begun.pitch !== edited.pitch;
}
