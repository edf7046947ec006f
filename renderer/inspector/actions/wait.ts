import type { Action } from '../../../shared/model/actions';
import { Refusal } from '../../../shared/model/Refusal';
import { readTime } from '../../controls/readTime';
import { signalProperty } from '../signalProperty';
import { withField } from '../withField';
import type { ActionType } from './ActionType';

const NAMED_KEYS = [
  ...'Space Enter ArrowLeft ArrowRight ArrowUp ArrowDown PageUp PageDown Home End'.split(' '),
  ...Array.from({ length: 12 }, (_, n) => `F${n + 1}`),
];

export const wait: ActionType<Action<'wait'>> = {
  title: 'Wait',
  create: () => ({ action: { type: 'wait', signal: 'continue' } }),
  properties: (action, replace, { times }) => [
    signalProperty(action.signal, (signal) => replace({ ...action, signal })),
    {
      control: 'figures',
      label: 'Time-out',
      value: action.timeout === undefined ? '' : times.format(action.timeout, 'length'),
      placeholder: 'None',
      command: (text) => {
        const timeout = text.trim()
          ? readTime(times, text, action.timeout ?? 0, 'length')
          : undefined;
        return replace(withField(action, 'timeout', timeout));
      },
    },
    {
      control: 'text',
      label: 'Key',
      value: action.key ?? '',
      placeholder: 'None',
      command: (text) => replace(withField(action, 'key', readKey(text))),
    },
    {
      control: 'text',
      label: 'Button',
      value: action.button ?? '',
      placeholder: 'None on the stage',
      command: (text) => replace(withField(action, 'button', text || undefined)),
    },
  ],
  summary({ signal, timeout }, { times }) {
    const limit = timeout === undefined ? '' : `, at most ${times.format(timeout, 'length')}`;
    return `Wait for “${signal}”${limit}`;
  },
};

function readKey(text: string): string | undefined {
  const typed = text === ' ' ? 'Space' : text.trim();
  if ([...typed].length <= 1) return typed || undefined;
  const wanted = typed.toLowerCase().replace(/\s/g, '');
  const named = NAMED_KEYS.find((key) => [wanted, `arrow${wanted}`].includes(key.toLowerCase()));
  if (named) return named;
  throw new Refusal('Type one character, or a name such as Space, Enter, Right, PageDown or F5.');
}
