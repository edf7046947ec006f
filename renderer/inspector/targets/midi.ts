import type { CurveTarget } from '../../../shared/model/output';
import { MIDI_CHANNELS, MIDI_NUMBERS, wholeNumberProperty } from '../outputProperties';
import type { TargetType } from './TargetType';

export const midi: TargetType<CurveTarget<'midi'>> = {
  title: 'MIDI control',
  create: (output) => ({ type: 'midi', output, channel: 1, controller: 1 }),
  properties: (target, replace) => [
    wholeNumberProperty('Channel', target.channel, MIDI_CHANNELS, (channel) =>
      replace({ ...target, channel }),
    ),
    wholeNumberProperty('Controller', target.controller, MIDI_NUMBERS, (controller) =>
      replace({ ...target, controller }),
    ),
  ],
};
