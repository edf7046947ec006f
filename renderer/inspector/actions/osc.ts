import type { Action } from '../../../shared/model/actions';
import { outputFor } from '../../outputs/newOutput';
import { addressProperty, outputProperty } from '../outputProperties';
import type { ActionType } from './ActionType';
import { argumentProperties, argumentText } from './oscArguments';
import { summaryOf, testButton, whenProperties } from './sending';

export const osc: ActionType<Action<'osc'>> = {
  title: 'Send OSC',
  create({ index }) {
    const { output, withOutput } = outputFor(index, 'osc');
    return { action: { type: 'osc', output, address: '/go', args: [], when: 'begin' }, withOutput };
  },
  properties: (action, replace, { index }, isRange) => [
    outputProperty(index, 'osc', action.output, (output) => replace({ ...action, output })),
    ...whenProperties(action, replace, isRange),
    addressProperty(action.address, (address) => replace({ ...action, address })),
    ...argumentProperties(action.args, (args) => replace({ ...action, args })),
  ],
  summary: (action, source) => summaryOf(messageOf(action), action, source),
  button: testButton(messageOf),
};

function messageOf({ address, args }: Action<'osc'>): string {
  return [address, ...args.map(argumentText)].join(' ');
}
