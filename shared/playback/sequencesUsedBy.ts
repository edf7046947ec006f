import type { ProjectIndex } from '../document/ProjectIndex';
import { referencesOf } from '../model/references';
import type { Sequence, SequenceId } from '../model/sequence';

/** The sequences that one plays or follows, at any depth, in the project's order. */
export function sequencesUsedBy(index: ProjectIndex, outermost: SequenceId): Sequence[] {
  const { referrers } = index;
  const reached = new Set([outermost]);
  for (const id of reached) {
    for (const item of referrers) {
      if (index.sequenceOf(item.track)?.id !== id) continue;
      for (const target of referencesOf(item)) reached.add(target);
    }
  }
  return index.project.sequences.filter(({ id }) => id !== outermost && reached.has(id));
}
