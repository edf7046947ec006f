import type { Command } from '../../shared/document/commands';
import { Refusal } from '../../shared/model/Refusal';
import type { Property } from './Sheet';

export function signalProperty(name: string, change: (name: string) => Command): Property {
  return {
    control: 'text',
    label: 'Signal',
    value: name,
    command: (text) => {
      if (text.trim() === '') throw new Refusal('Type a name for the signal, such as door.');
      return change(text.trim());
    },
  };
}
