import type { Command } from '../../shared/document/commands';
import type { Cue, ItemFields } from '../../shared/model/item';
import { dataText, readData } from './dataText';
import { keysOf, placementProperties } from './placementProperties';
import { shared, type Property, type Source } from './Sheet';

export function cueProperties(source: Source, cues: readonly Cue[]): Property[] {
  const change = (changes: Partial<ItemFields<'cues'>>): Command => ({
    type: 'changeItems',
    items: keysOf(cues),
    changes,
  });
  const data = shared(cues, (cue) => cue.data ?? '');
  return [
    {
      control: 'name',
      label: 'Label',
      value: shared(cues, (cue) => cue.label),
      command: (label) => change({ label }),
    },
    ...placementProperties(source, cues),
    {
      control: 'json',
      label: 'Data',
      value: data && dataText(data),
      placeholder: 'Any JSON, such as {"slide": 3}',
      command: (text) => change({ data: readData(text) }),
    },
  ];
}
