import type { Action } from '../../../shared/model/actions';
import { outputFor } from '../../outputs/newOutput';
import {
  MIDI_CHANNELS,
  MIDI_NUMBERS,
  outputProperty,
  wholeNumberProperty,
} from '../outputProperties';
import type { Property } from '../Sheet';
import type { ActionType } from './ActionType';
import { summaryOf, testButton, whenProperties } from './sending';

type Midi = Action<'midi'>;

/** What each message is called, and what its two numbers are. */
const MESSAGES: Record<Midi['message'], { label: string; number: string; value?: string }> = {
  note: { label: 'Note', number: 'Pitch', value: 'Velocity' },
  control: { label: 'Control change', number: 'Controller', value: 'Value' },
  program: { label: 'Program change', number: 'Program' },
};

export const midi: ActionType<Midi> = {
  title: 'Send MIDI',
  create({ index }) {
    const { output, withOutput } = outputFor(index, 'midi');
    const note = { channel: 1, message: 'note', number: 60, value: 127 } as const;
    return { action: { type: 'midi', output, ...note, when: 'begin' }, withOutput };
  },
  properties(action, replace, { index }, isRange) {
    const names = MESSAGES[action.message];
    const figure = (label: string, field: 'channel' | 'number' | 'value'): Property =>
      wholeNumberProperty(
        label,
        action[field],
        field === 'channel' ? MIDI_CHANNELS : MIDI_NUMBERS,
        (value) => replace({ ...action, [field]: value }),
      );
    return [
      outputProperty(index, 'midi', action.output, (output) => replace({ ...action, output })),
      ...whenProperties(action, replace, isRange),
      {
        control: 'choice',
        label: 'Message',
        value: action.message,
        options: Object.entries(MESSAGES).map(([value, { label }]) => ({ value, label })),
        command: (message) => replace({ ...action, message: message as Midi['message'] }),
      },
      figure('Channel', 'channel'),
      figure(names.number, 'number'),
      ...(names.value ? [figure(names.value, 'value')] : []),
    ];
  },
  summary: (action, source) => summaryOf(messageOf(action), action, source),
  button: testButton(messageOf),
};

function messageOf({ message, number, value, channel }: Midi): string {
  const amount = message === 'control' ? ` to ${value}` : '';
  return `MIDI ${message} ${number}${amount} on channel ${channel}`;
}
