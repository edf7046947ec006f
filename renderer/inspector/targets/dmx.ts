import type { CurveTarget } from '../../../shared/model/output';
import { CHANNELS } from '../../../shared/outputs/protocols/DmxStream';
import { atFreeChannel, channelsOf, sharersOf } from '../../outputs/dmxPatch';
import { wholeNumberProperty } from '../outputProperties';
import type { TargetType } from './TargetType';

export const dmx: TargetType<CurveTarget<'dmx'>> = {
  title: 'DMX',
  create: (output, { parameter }, index) =>
    atFreeChannel(index, { type: 'dmx', output, universe: 1, channel: 1, bits: 8 }, parameter),
  properties: (target, replace) => [
    wholeNumberProperty('Universe', target.universe, [0, 63_999], (universe) =>
      replace({ ...target, universe }),
    ),
    wholeNumberProperty('Channel', target.channel, [1, CHANNELS], (channel) =>
      replace({ ...target, channel }),
    ),
    {
      control: 'choice',
      label: 'Bits',
      value: String(target.bits),
      options: ['8', '16'].map((value) => ({ value, label: value })),
      command: (bits) => replace({ ...target, bits: bits === '8' ? 8 : 16 }),
    },
  ],
  note(target, { name, parameter }, index) {
    const { first, last } = channelsOf(target, parameter);
    // A curve of the same name is the same parameter, in another sequence.
    const sharer = sharersOf(index, target, parameter).find((track) => track.name !== name);
    const sentences = [
      first === last ? `Takes channel ${first}.` : `Takes channels ${first} to ${last}.`,
      last > CHANNELS && `A universe ends at ${CHANNELS}, so this does not fit.`,
      sharer && `Shared with “${sharer.name}”: the highest value wins.`,
    ];
    return sentences.filter(Boolean).join(' ');
  },
};
