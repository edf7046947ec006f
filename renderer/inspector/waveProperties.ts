import type { Command } from '../../shared/document/commands';
import { curveTrackFields, WAVE_SHAPES, type Wave } from '../../shared/model/curve';
import { readLength, readTime } from '../controls/readTime';
import { readNumber } from '../controls/readNumber';
import type { Property, Source } from './Sheet';

/** The offset at which a wave of each mode swings evenly: about mid-range, or about the keys. */
const CENTRES = { absolute: 0.5, relative: 0 } as const;

export function waveProperties(
  { times }: Source,
  wave: Wave | undefined,
  set: (wave: Wave | undefined) => Command,
): Property[] {
  const toggle: Property = {
    control: 'switch',
    label: 'Wave',
    explanation: 'Swings the value to and fro by itself.',
    value: wave !== undefined,
    command: (isOn) => set(isOn ? curveTrackFields.wave.parse({}) : undefined),
  };
  if (!wave) return [toggle];
  const change = (changes: Partial<Wave>): Command => set({ ...wave, ...changes });
  const share = (label: string, field: 'magnitude' | 'offset'): Property => ({
    control: 'figures',
    label,
    value: String(wave[field]),
    command: (text) => change({ [field]: readNumber(text) }),
  });
  return [
    toggle,
    {
      control: 'choice',
      label: 'Shape',
      value: wave.shape,
      options: WAVE_SHAPES.map((value) => ({
        value,
        label: value[0]!.toUpperCase() + value.slice(1),
      })),
      command: (shape) => change({ shape: shape as Wave['shape'] }),
    },
    {
      control: 'figures',
      label: 'Period',
      value: times.format(wave.period, 'length'),
      command: (text) => change({ period: readLength(times, text, wave.period) }),
    },
    share('Magnitude', 'magnitude'),
    {
      control: 'figures',
      label: 'Phase',
      value: times.format(wave.phase, 'length'),
      command: (text) => change({ phase: readTime(times, text, wave.phase, 'length') }),
    },
    share('Offset', 'offset'),
    {
      control: 'choice',
      label: 'Mode',
      value: wave.mode,
      options: [
        { value: 'absolute', label: 'Absolute' },
        { value: 'relative', label: 'Relative to the keys' },
      ],
      command: (chosen) => {
        const mode = chosen as Wave['mode'];
        return change({ mode, offset: CENTRES[mode] });
      },
    },
  ];
}
