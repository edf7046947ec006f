import type { Command } from '../../shared/document/commands';
import { LOOPBACK, type Output } from '../../shared/model/output';
import { Refusal } from '../../shared/model/Refusal';
import { PROTOCOLS } from '../../shared/model/protocols';
import { wholeNumberProperty } from './outputProperties';
import type { Property, Sheet } from './Sheet';

type Change = (changes: Partial<Output>) => Command;

/** `midiPorts` is undefined where the computer has no MIDI system. */
export function outputSheet(output: Output, midiPorts: readonly string[] | undefined): Sheet {
  const change: Change = (changes) => ({ type: 'changeOutput', output: output.id, changes });
  return {
    subject: `output ${output.id}`,
    title: `${PROTOCOLS[output.protocol].name} output`,
    properties: [
      { control: 'name', label: 'Name', value: output.name, command: (name) => change({ name }) },
      ...(output.protocol === 'midi'
        ? [midiPortProperty(output.port, midiPorts, change)]
        : networkProperties(output, change)),
    ],
  };
}

function networkProperties(output: Exclude<Output, Output<'midi'>>, change: Change): Property[] {
  const properties: Property[] = [
    {
      control: 'figures',
      label: 'Host',
      value: output.host,
      command: (text) => change({ host: readHost(text) }),
    },
    wholeNumberProperty('Port', output.port, [1, 65_535], (port) => change({ port })),
  ];
  if (output.protocol !== 'sacn') return properties;
  return [
    ...properties,
    wholeNumberProperty('Priority', output.priority, [0, 200], (priority) => change({ priority })),
  ];
}

function readHost(text: string): string {
  const host = text.trim() || LOOPBACK;
  const isName = /^[\w.-]+$/.test(host);
  const isIpv6 = /^[\da-f]*:[\da-f]*:[\da-f:.]*(%\w+)?$/i.test(host);
  if (isName || isIpv6) return host;
  throw new Refusal(`Type a name or an address, such as ${LOOPBACK}, without the port.`);
}

/** A port that is not plugged in stays chosen, so that it is found again when it is. */
function midiPortProperty(
  value: string,
  present: readonly string[] | undefined,
  change: Change,
): Property {
  const isAbsent = value !== '' && !present?.includes(value);
  return {
    control: 'choice',
    label: 'Port',
    value,
    options: [
      { value: '', label: 'None' },
      ...(isAbsent ? [{ value, label: `${value} (not connected)` }] : []),
      ...[...new Set(present)].map((name) => ({ value: name, label: name })),
    ],
    problem: present ? undefined : 'This computer has no MIDI system.',
    command: (port) => change({ port }),
  };
}
