import type { Command } from '../../../shared/document/commands';
import type { Action } from '../../../shared/model/actions';
import type { Response, Target } from '../../../shared/model/flow';
import { cardsOf } from '../cardsOf';
import type { Property, Source } from '../Sheet';
import { withField } from '../withField';
import type { ActionType } from './ActionType';
import { imageProperties } from './image';
import { targetCueProperties, missingRemark, sequenceProperty, startOf } from './target';

type Question = Action<'question'>;

const OUTCOMES = {
  ifRight: { label: 'If right', cueLabel: 'Right cue' },
  ifWrong: { label: 'If wrong', cueLabel: 'Wrong cue' },
} as const;

export const question: ActionType<Question> = {
  title: 'Question',
  create: () => ({
    action: {
      type: 'question',
      prompt: '',
      answer: { text: '' },
      distractors: [{ text: '' }],
      seed: randomSeed(),
      practice: false,
    },
  }),
  properties: (action, replace, source) => [
    {
      control: 'lines',
      label: 'Prompt',
      value: action.prompt,
      command: (prompt) => replace({ ...action, prompt }),
    },
    ...responseProperties(source, 'Answer', action.answer, (answer) =>
      replace({ ...action, answer }),
    ),
    ...outcomeProperties(source, 'ifRight', action, replace),
    ...outcomeProperties(source, 'ifWrong', action, replace),
    {
      control: 'switch',
      label: 'Practice',
      explanation: 'Does not count towards the score.',
      value: action.practice,
      command: (practice) => replace({ ...action, practice }),
    },
    {
      control: 'button',
      label: 'Shuffle again',
      command: () => replace({ ...action, seed: randomSeed() }),
    },
  ],
  lists(action, replaceQuestion, source) {
    const change = (distractors: Response[]): Command =>
      replaceQuestion({ ...action, distractors });
    const add = (): Command => change([...action.distractors, { text: '' }]);
    const cards = cardsOf(action.distractors, change, (response, replace, place) => ({
      title: `Distractor ${place + 1}`,
      properties: responseProperties(source, 'Text', response, replace),
    }));
    const additions = [{ label: 'Distractor', command: add }];
    return [{ title: 'Distractors', noun: 'distractor', additions, cards }];
  },
  summary: ({ prompt, practice, ifRight, ifWrong }, source) =>
    `${practice ? 'Practice question' : 'Question'}${prompt && ` “${prompt.slice(0, 200)}”`}${missingRemark(source, [ifRight, ifWrong])}`,
};

function randomSeed(): number {
  return Math.floor(Math.random() * 2 ** 31);
}

function responseProperties(
  source: Source,
  label: string,
  response: Response,
  replace: (changed: Response) => Command,
): Property[] {
  return [
    {
      control: 'text',
      label,
      value: response.text,
      placeholder: response.image === undefined ? 'Not offered' : undefined,
      command: (text) => replace({ ...response, text }),
    },
    ...imageProperties(source, response, replace),
  ];
}

function outcomeProperties(
  source: Source,
  name: keyof typeof OUTCOMES,
  action: Question,
  replace: (changed: Question) => Command,
): Property[] {
  const { label, cueLabel } = OUTCOMES[name];
  const target = action[name];
  const change = (changed: Target | undefined): Command =>
    replace(withField(action, name, changed));
  const choose = (id: string): Command => change(id === '' ? undefined : startOf(source, id));
  const sequence = target ? (target.sequence ?? source.sequence.id) : '';
  return [
    sequenceProperty(source, label, sequence, choose, 'Carry on'),
    ...(target ? targetCueProperties(source, cueLabel, target, change) : []),
  ];
}
