import type { ProjectIndex } from '../document/ProjectIndex';
import type { Criterion } from '../model/flow';
import type { Sequence, SequenceId } from '../model/sequence';
import type { Micros } from '../timeline/time';
import { askingCues } from './askingCues';
import { newVisit, type ProgressState, type Visit } from './progressState';
import { answerTo, questionOf } from './questions';

/** The end of the last clip on an unmuted track; 0 without any. */
export function narrationEnd(index: ProjectIndex, sequence: Sequence): Micros {
  const tracks = sequence.tracks.filter(({ kind, muted }) => kind === 'audio' && !muted);
  return Math.max(0, ...tracks.map((track) => index.itemsOn(track).end));
}

export function hasEveryCue(index: ProjectIndex, sequence: Sequence, { cues }: Visit): boolean {
  return sequence.tracks.every(
    (track) =>
      track.kind !== 'cues' ||
      track.muted ||
      cues.hasAll(index.itemsOn(track), index.project.items),
  );
}

/**
 * Starts from every visited sequence and strikes out those that fall short, so that menus which
 * lead to each other are complete together once nothing else is missing.
 */
export function completeSequences(index: ProjectIndex, state: ProgressState): Set<SequenceId> {
  const visited = index.project.sequences.filter(({ id }) => state.visits.has(id));
  const complete = new Set(visited.map(({ id }) => id));
  const holds = (sequence: Sequence): boolean => {
    const visit = state.visits.get(sequence.id)!;
    if (sequence.completion.length > 0) {
      return unmetCriteria(index, sequence, visit, complete).length === 0;
    }
    if (visit.isFinished) return true;
    const destinations = destinationsOf(index, sequence);
    return destinations.length > 0 && destinations.every((id) => complete.has(id));
  };
  for (let before = -1; before !== complete.size;) {
    before = complete.size;
    for (const sequence of visited) {
      if (complete.has(sequence.id) && !holds(sequence)) complete.delete(sequence.id);
    }
  }
  return complete;
}

export function unmetCriteria(
  index: ProjectIndex,
  sequence: Sequence,
  visit: Visit = newVisit(),
  complete: ReadonlySet<SequenceId>,
): Criterion[] {
  const isMet = (criterion: Criterion): boolean => {
    switch (criterion) {
      case 'cues':
        return hasEveryCue(index, sequence, visit);
      case 'narration':
        return visit.isFinished || visit.furthest >= narrationEnd(index, sequence);
      case 'destinations':
        return destinationsOf(index, sequence).every((id) => complete.has(id));
      case 'evaluated':
      case 'correct':
        return askingCues(index, sequence)
          .filter(questionOf)
          .map((cue) => answerTo(cue, visit))
          .every((answer) => answer?.isEvaluated && (criterion !== 'correct' || !answer.response));
      default:
        return visit.customMet.has(criterion.custom);
    }
  };
  return sequence.completion.filter((criterion) => !isMet(criterion));
}

function destinationsOf(index: ProjectIndex, sequence: Sequence): SequenceId[] {
  return askingCues(index, sequence)
    .flatMap(({ actions = [] }) => actions)
    .flatMap((action) => (action.type === 'menu' ? action.destinations : []))
    .map((destination) => destination.sequence)
    .filter((id) => index.sequence(id));
}
