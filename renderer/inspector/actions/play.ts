import { firstNestableIn, nestableIn, nestedLength } from '../../../shared/document/nesting';
import type { Action } from '../../../shared/model/actions';
import { titleOf } from '../../../shared/model/sequence';
import { lengthProperty } from '../lengthProperty';
import type { ActionType } from './ActionType';

export const play: ActionType<Action<'play'>> = {
  title: 'Play sequence',
  create: ({ index, sequence }) => ({
    action: { type: 'play', sequence: firstNestableIn(index, sequence).id, offset: 0 },
  }),
  properties: (action, replace, source) => [
    {
      control: 'choice',
      label: 'Sequence',
      value: action.sequence,
      options: nestableIn(source.index, source.sequence).map((one) => ({
        value: one.id,
        label: titleOf(one),
      })),
      command: (id) => replace({ ...action, sequence: id }),
    },
    lengthProperty(source, 'Offset', action.offset, (offset) => replace({ ...action, offset })),
  ],
  summary({ sequence, offset }, { index, times }) {
    const from = offset > 0 ? ` from ${times.format(offset, 'length')}` : '';
    return `Play “${titleOf(index.sequence(sequence)!)}”${from}`;
  },
  length: ({ sequence }, { index }) => nestedLength(index, index.sequence(sequence)!),
  button: { label: 'Enter', press: ({ sequence }, editor) => editor.enter(sequence) },
};
