import type { Cue } from '../model/item';
import { referencesOf } from '../model/references';
import type { EndEvent, Sequence, SequenceId } from '../model/sequence';
import { targetsOf } from '../model/targets';
import type { ProjectIndex } from './ProjectIndex';

/** A way from a cue or an end event to a sequence, which may no longer exist. */
interface Lead {
  readonly holder: Cue | EndEvent;
  readonly from: Sequence;
  readonly to: SequenceId;
}

/** Every jump, menu destination and question outcome that names a sequence. */
export function leadsIn(index: ProjectIndex): Lead[] {
  const leadsOf = (holder: Lead['holder'], from: Sequence): Lead[] =>
    targetsOf(holder).flatMap(({ sequence: to }) => (to === undefined ? [] : { holder, from, to }));
  return [
    ...index.linkedCues.flatMap((cue) => leadsOf(cue, index.sequenceOf(cue.track)!)),
    ...index.project.sequences.flatMap((from) => from.endEvents.flatMap((e) => leadsOf(e, from))),
  ];
}

/** Those that come from other sequences. */
export function leadsTo(index: ProjectIndex, id: SequenceId): Lead[] {
  return leadsIn(index).filter(({ from, to }) => to === id && from.id !== id);
}

/** The others that a sequence nests or leads to, by any number of steps, in the project's order. */
export function sequencesReachedFrom(index: ProjectIndex, first: SequenceId): Sequence[] {
  const nestings = index.referrers.flatMap((item) =>
    referencesOf(item).map((to) => ({ from: index.sequenceOf(item.track)!, to })),
  );
  const ways = [...nestings, ...leadsIn(index)];
  const reached = new Set([first]);
  for (const id of reached) {
    for (const { from, to } of ways) if (from.id === id) reached.add(to);
  }
  return index.project.sequences.filter(({ id }) => id !== first && reached.has(id));
}
