import type { Command } from '../../../shared/document/commands';
import type { Action } from '../../../shared/model/actions';
import { readNumber, readWholeNumber } from '../../controls/readNumber';
import type { Property } from '../Sheet';

type Argument = Action<'osc'>['args'][number];

const INT_RANGE = [-(2 ** 31), 2 ** 31 - 1] as const;
const TYPES = optionsOf('int', 'float', 'string', 'bool');
const CONTROLS = {
  int: { control: 'figures' },
  float: { control: 'figures' },
  string: { control: 'text' },
  bool: { control: 'choice', options: optionsOf('true', 'false') },
} as const;

/** A row for each argument, and the button that adds another. */
export function argumentProperties(
  all: readonly Argument[],
  change: (all: Argument[]) => Command,
): Property[] {
  const rows = all.map((argument, place): Property => ({
    ...CONTROLS[argument.type],
    label: `Argument ${place + 1}`,
    value: String(argument.value),
    command: (text: string) => change(all.with(place, read(argument.type, text))),
    entry: {
      type: argument.type,
      types: TYPES,
      retype: (type) => change(all.with(place, retyped(argument, type as Argument['type']))),
      remove: () => change(all.toSpliced(place, 1)),
    },
  }));
  const add = (): Command => change([...all, { type: 'int', value: 1 }]);
  return [...rows, { control: 'button', label: 'Add argument', command: add }];
}

/** Shows its type too: `1`, `1.0`, `"1"`, `true`. */
export function argumentText({ type, value }: Argument): string {
  return type === 'float' && Number.isInteger(value) ? value.toFixed(1) : JSON.stringify(value);
}

function read(type: Argument['type'], text: string): Argument {
  switch (type) {
    case 'int':
      return { type, value: readWholeNumber(text, ...INT_RANGE) };
    case 'float':
      return { type, value: readNumber(text) };
    case 'string':
      return { type, value: text };
    case 'bool':
      return { type, value: text === 'true' };
  }
}

/** Keeps as much of the value as the new type can hold. */
function retyped({ value }: Argument, type: Argument['type']): Argument {
  const number = Number.isFinite(Number(value)) ? Number(value) : Number(value === 'true');
  switch (type) {
    case 'int':
      return { type, value: Math.min(Math.max(Math.round(number), INT_RANGE[0]), INT_RANGE[1]) };
    case 'float':
      return { type, value: number };
    case 'string':
      return { type, value: String(value) };
    case 'bool':
      return { type, value: number !== 0 };
  }
}

function optionsOf(...values: string[]): { value: string; label: string }[] {
  return values.map((value) => ({ value, label: value }));
}
