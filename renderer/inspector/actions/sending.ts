// What the actions that send to an output have in common.
import type { Command } from '../../../shared/document/commands';
import type { Action } from '../../../shared/model/actions';
import { PROTOCOLS } from '../../../shared/model/protocols';
import type { Editor } from '../../editor/Editor.svelte';
import type { Property, Source } from '../Sheet';

type Sending = Action<'osc' | 'midi'>;

export const testButton = {
  label: 'Test',
  press: (action: Sending, { playback }: Editor): void =>
    playback.send({ type: 'testAction', action }),
};

/** Only a range has two ends to choose between. */
export function whenProperties<A extends Sending>(
  action: A,
  replace: (changed: A) => Command,
  isRange: boolean,
): Property[] {
  const when: Property = {
    control: 'choice',
    label: 'Send at',
    value: action.when,
    options: [
      { value: 'begin', label: 'The beginning' },
      { value: 'end', label: 'The end' },
    ],
    command: (chosen) => replace({ ...action, when: chosen }),
  };
  return isRange ? [when] : [];
}

export function summaryOf(message: string, action: Sending, { index }: Source): string {
  const hasOutput = index.project.outputs.some(
    ({ id, protocol }) => id === action.output && PROTOCOLS[protocol].carries === action.type,
  );
  const remarks = [action.when === 'end' && 'at the end', !hasOutput && '(output missing)'];
  return [message, ...remarks].filter(Boolean).join(' ');
}
