import type { CurveTarget } from '../../../shared/model/output';
import { addressProperty } from '../outputProperties';
import type { Property } from '../Sheet';
import type { TargetType } from './TargetType';

export const osc: TargetType<CurveTarget<'osc'>> = {
  title: 'OSC',
  create: (output, { name }) => ({
    type: 'osc',
    output,
    address: `/${name.replaceAll(':', '/').replace(/[^\w/.-]+/g, '_')}`,
    as: 'float',
  }),
  properties(target, replace, { parameter }) {
    const address = addressProperty(target.address, (address) => replace({ ...target, address }));
    const type: Property = {
      control: 'choice',
      label: 'Send as',
      value: target.as,
      options: ['float', 'int'].map((value) => ({ value, label: value })),
      command: (chosen) => replace({ ...target, as: chosen as typeof target.as }),
    };
    return parameter.type === 'choice' ? [address] : [address, type];
  },
};
