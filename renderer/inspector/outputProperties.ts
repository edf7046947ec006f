// The fields that actions, curve targets and outputs have in common.
import type { Command } from '../../shared/document/commands';
import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import { oscAddress, type OutputId } from '../../shared/model/output';
import { PROTOCOLS, type Cargo } from '../../shared/model/protocols';
import { Refusal } from '../../shared/model/Refusal';
import { titleOf } from '../../shared/model/sequence';
import type { Option } from '../controls/Option';
import { readWholeNumber } from '../controls/readNumber';
import type { Property } from './Sheet';

export const MIDI_CHANNELS = [1, 16] as const;
export const MIDI_NUMBERS = [0, 127] as const;

export function outputProperty(
  index: ProjectIndex,
  cargo: Cargo,
  value: OutputId | undefined,
  set: (output: OutputId) => Command,
  otherOptions: readonly Option[] = [],
): Property {
  const outputs = index.project.outputs
    .filter(({ protocol }) => PROTOCOLS[protocol].carries === cargo)
    .map((output) => ({ value: output.id, label: titleOf(output) }));
  const options = [...otherOptions, ...outputs];
  const field = { control: 'choice', label: 'Output', value, options, command: set } as const;
  if (value === undefined || options.some((option) => option.value === value)) return field;
  return {
    ...field,
    options: [{ value, label: `Missing: ${value}`, disabled: true }, ...options],
    problem: 'Its output is missing, so nothing is sent.',
  };
}

export function addressProperty(value: string, set: (address: string) => Command): Property {
  return {
    control: 'figures',
    label: 'Address',
    value,
    command: (text) => {
      const { data, error } = oscAddress.safeParse(text.trim());
      if (error) throw new Refusal(`The address ${error.issues[0]!.message}.`);
      return set(data);
    },
  };
}

export function wholeNumberProperty(
  label: string,
  value: number,
  [least, most]: readonly [number, number],
  set: (value: number) => Command,
): Property {
  return {
    control: 'figures',
    label,
    value: String(value),
    command: (text) => set(readWholeNumber(text, least, most)),
  };
}
