// What the actions that send to an output have in common.
import type { Command } from '../../../shared/document/commands';
import type { ProjectIndex } from '../../../shared/document/ProjectIndex';
import type { Action } from '../../../shared/model/actions';
import type { Output } from '../../../shared/model/output';
import { PROTOCOLS } from '../../../shared/model/protocols';
import { titleOf } from '../../../shared/model/sequence';
import type { Property, Source } from '../Sheet';
import type { ActionType } from './ActionType';

type Sending = Action<'osc' | 'midi'>;

/** Sends the action now and says so. When playback refuses to, it gives the reason itself. */
export function testButton<A extends Sending>(
  messageOf: (action: A) => string,
): ActionType<A>['button'] {
  return {
    label: 'Test',
    press(action, { index, notices, playback }) {
      playback.send({ type: 'testAction', action });
      const output = outputOf(action, index);
      const status = playback.outputs.statuses.find(({ id }) => id === action.output);
      if (!playback.isLive || !output || !status) return;
      const what = `${messageOf(action)} to “${titleOf(output)}”`;
      if (status.health === 'ready') notices.show({ level: 'info', message: `Sent ${what}.` });
      if (status.health === 'failed') {
        notices.show({ level: 'warning', message: `Tried to send ${what}. ${status.detail}` });
      }
    },
  };
}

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
  const hasOutput = outputOf(action, index) !== undefined;
  const remarks = [action.when === 'end' && 'at the end', !hasOutput && '(output missing)'];
  return [message, ...remarks].filter(Boolean).join(' ');
}

function outputOf(action: Sending, { project }: ProjectIndex): Output | undefined {
  return project.outputs.find(
    ({ id, protocol }) => id === action.output && PROTOCOLS[protocol].carries === action.type,
  );
}
