import type { Sequence } from '../../model/sequence';
import type { Track } from '../../model/track';
import type { Edit } from '../Edit';

type Claim = (id: string | undefined, track: Track) => string | undefined;

/** Lets each pasted cue keep its id if that is free in the sequence, so that jumps to it survive. */
export function claimFreeIds(edit: Edit): Claim {
  const index = edit.before;
  const taken = new Map<Sequence, Set<string>>();
  const idsIn = ({ tracks }: Sequence): Set<string> =>
    new Set(tracks.flatMap((track) => index.itemsOn(track).slice()).map(({ id }) => id));

  return (id, track) => {
    // New items are named after their keys, so the numbers still to come are spoken for.
    if (id === undefined || track.kind !== 'cues' || Number(id) >= index.project.nextKey)
      return undefined;
    const sequence = edit.sequenceOf(track.key);
    const ids = taken.get(sequence) ?? idsIn(sequence);
    if (ids.has(id)) return undefined;
    taken.set(sequence, ids.add(id));
    return id;
  };
}
