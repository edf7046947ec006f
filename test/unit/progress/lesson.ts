import { readSequence } from '../../../shared/library/readSequence';
import { Progress } from '../../../shared/progress/Progress';

export const question = (more = {}) => ({
  type: 'question',
  prompt: 'Two and two?',
  answer: { text: 'Four' },
  distractors: [{ text: 'Five' }, { text: ' ' }, { text: '=1+1' }],
  ...more,
});

export const menu = (...sequences) => ({
  type: 'menu',
  destinations: sequences.map((sequence) => ({ sequence })),
});

/** Cues come a second apart. Each is an id, or an id and an action. */
export function part(id, cues, settings = {}) {
  const items = cues.map((cue, time) =>
    typeof cue === 'string' ? { id: cue, time } : { id: cue[0], time, actions: [cue[1]] },
  );
  return { id, tracks: [{ kind: 'cues', name: 'Cues', items }], ...settings };
}

export function lessonFile(first, ...others) {
  const sequences = Object.fromEntries(others.map(({ id, ...rest }) => [id, rest]));
  return { format: 'cuelane-sequence', version: 1, ...first, sequences };
}

export function lesson(first, ...others) {
  const { index } = readSequence(lessonFile(first, ...others));
  const progress = new Progress(() => index);
  const completed = [];
  progress.onChange((ids) => completed.push(...ids));
  const cueOf = (sequence, id) =>
    [...index.itemsOn(index.sequence(sequence).tracks[0])].find((cue) => cue.id === id);
  const answer = (sequence, id, text) => {
    const cue = cueOf(sequence, id);
    const choice = progress.question(sequence, cue).responses.findIndex((one) => one.text === text);
    return progress.select(sequence, cue, choice) && progress.evaluate(sequence, cue);
  };
  return { index, progress, completed, cueOf, answer };
}
