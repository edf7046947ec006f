import type { ProjectIndex } from '../document/ProjectIndex';
import type { Standing } from '../flow/flowState';
import type { Response } from '../model/flow';
import type { Sequence, SequenceId } from '../model/sequence';
import { askingCues } from './askingCues';
import { completeSequences, unmetCriteria } from './criteria';
import type { ProgressState } from './progressState';
import type { ProgressSummary, Result } from './progressSummary';
import { answerTo, questionOf, responsesOf } from './questions';

export function standingOf(
  id: SequenceId,
  state: ProgressState,
  complete: ReadonlySet<SequenceId>,
): Standing {
  if (complete.has(id)) return 'complete';
  return state.visits.has(id) ? 'started' : 'unvisited';
}

export function summarise(index: ProjectIndex, state: ProgressState): ProgressSummary {
  const complete = completeSequences(index, state);
  const { sequences } = index.project;
  const results = sequences.flatMap((sequence) => resultsIn(index, sequence, state));
  const scored = results.filter(({ practice }) => !practice);
  return {
    sequences: sequences.map((sequence) => ({
      sequence: sequence.id,
      standing: standingOf(sequence.id, state, complete),
      completeCues: state.visits.get(sequence.id)?.cues.size ?? 0,
      unmet: unmetCriteria(index, sequence, state.visits.get(sequence.id), complete),
    })),
    results,
    score: {
      right: scored.filter(({ isRight }) => isRight).length,
      answered: scored.filter(({ isRight }) => isRight !== undefined).length,
      total: scored.length,
    },
    resumesIn: sequences.find(({ id }) => id === state.resumesIn)?.id,
  };
}

function resultsIn(index: ProjectIndex, sequence: Sequence, state: ProgressState): Result[] {
  const inWords = ({ text, image }: Response): string => text || (image ?? '');
  return askingCues(index, sequence).flatMap((cue) => {
    const question = questionOf(cue);
    if (!question) return [];
    const answer = answerTo(cue, state.visits.get(sequence.id));
    const given = answer?.isEvaluated ? responsesOf(question)[answer.response] : undefined;
    return {
      sequence: sequence.id,
      prompt: question.prompt,
      response: given && inWords(given),
      answer: inWords(question.answer),
      isRight: given && answer?.response === 0,
      practice: question.practice,
    };
  });
}
