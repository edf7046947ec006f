import { firstNestableIn, nestableIn, nestedLength } from '../../../shared/document/nesting';
import type { Action } from '../../../shared/model/actions';
import { titleOf } from '../../../shared/model/sequence';
import { readTime } from '../../controls/readTime';
import type { ActionType } from './ActionType';

export const play: ActionType<Action<'play'>> = {
  title: 'Play sequence',
  create: ({ index, sequence }) => ({
    action: { type: 'play', sequence: firstNestableIn(index, sequence).id, offset: 0 },
  }),
  properties: (action, replace, { index, sequence, times }) => [
    {
      control: 'choice',
      label: 'Sequence',
      value: action.sequence,
      options: nestableIn(index, sequence).map((one) => ({ value: one.id, label: titleOf(one) })),
      command: (id) => replace({ ...action, sequence: id }),
    },
    {
      control: 'figures',
      label: 'Offset',
      value: times.format(action.offset, 'length'),
      command: (text) =>
        replace({
          ...action,
          offset: readTime(times, text.trim() || '0', action.offset, 'length'),
        }),
    },
  ],
  summary({ sequence, offset }, { index, times }) {
    const from = offset > 0 ? ` from ${times.format(offset, 'length')}` : '';
    return `Play “${titleOf(index.sequence(sequence)!)}”${from}`;
  },
  length: ({ sequence }, { index }) => nestedLength(index, index.sequence(sequence)!),
  button: { label: 'Enter', press: ({ sequence }, editor) => editor.enter(sequence) },
};
