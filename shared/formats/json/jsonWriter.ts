// Writes model values in their file form. Zod's own encoding checks every value again, which is
// too slow for a large project, and cannot leave out defaults.
import { dequal } from 'dequal/lite';
import { z } from 'zod';
import type { JsonObject } from './jsonValues';
import { definitionOf, optionFor } from './schemaParts';

type Writer = (value: unknown) => string;

interface FieldChoice {
  /** Written even at their default. */
  readonly always?: readonly string[];
  readonly never?: readonly string[];
}

/** Returns a function that gives `"name": value` for each field, in the schema's order. */
export function fieldsWriter(
  shape: z.core.$ZodShape,
  { always = [], never = [] }: FieldChoice = {},
): (value: object) => string[] {
  const fields = Object.entries(shape)
    .filter(([name]) => !never.includes(name))
    .map(([name, schema]) => ({
      name,
      label: `${JSON.stringify(name)}: `,
      write: valueWriter(schema),
      unwritten: always.includes(name) ? undefined : z.safeParse(schema, undefined).data,
    }));
  return (object) => {
    const written: string[] = [];
    for (const { name, label, write, unwritten } of fields) {
      const value = (object as JsonObject)[name];
      if (value !== undefined && !dequal(value, unwritten)) written.push(label + write(value));
    }
    return written;
  };
}

/** Returns a function that writes a value on one line. */
export function valueWriter(schema: z.core.$ZodType): Writer {
  const definition = definitionOf(schema);
  switch (definition.type) {
    case 'object': {
      const writeFields = fieldsWriter(definition.shape);
      return (value) => `{${writeFields(value as object).join(', ')}}`;
    }
    case 'array': {
      const writeEntry = valueWriter(definition.element);
      return (value) => `[${(value as unknown[]).map(writeEntry).join(', ')}]`;
    }
    case 'union': {
      const writers = new Map(definition.options.map((option) => [option, valueWriter(option)]));
      return (value) => {
        const option = optionFor(definition, value);
        return option ? writers.get(option)!(value) : JSON.stringify(z.encode(schema, value));
      };
    }
    case 'pipe': {
      const { reverseTransform } = definition as z.core.$ZodCodecDef;
      return (value) => JSON.stringify(reverseTransform(value, { value, issues: [] }));
    }
    default:
      return (value) => JSON.stringify(value);
  }
}

/** A list or an object with one entry a line. `depth` is that of the line on which it opens. */
export function block(brackets: '[]' | '{}', entries: readonly string[], depth: number): string {
  if (entries.length === 0) return brackets;
  const outer = `\n${'  '.repeat(depth)}`;
  const inner = `${outer}  `;
  // Adding strings, unlike joining them, does not copy a long list of items at every level.
  const body = entries.reduce((text, entry) => `${text},${inner}${entry}`);
  return `${brackets[0]}${inner}${body}${outer}${brackets[1]}`;
}
