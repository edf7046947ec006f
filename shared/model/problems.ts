import { z } from 'zod';
import { Refusal } from './Refusal';

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
};

/** Words a schema's complaint to follow the name of the field: "must be a number, not text". */
export function plainWords(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'invalid_type':
      if (issue.input === undefined) return 'is missing';
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${shown(issue.input)}`;
    case 'invalid_value':
      if (issue.input === undefined) return 'is missing';
      return `must be ${oneOf(issue.values)}, not ${shown(issue.input)}`;
    case 'invalid_union':
      return Array.isArray(issue.options) ? `must be ${oneOf(issue.options)}` : 'is not valid';
    case 'too_small':
      if (issue.origin === 'string' || issue.origin === 'array') return 'must not be empty';
      return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`;
    case 'too_big':
      return `must be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}`;
    case 'unrecognized_keys':
      return `has no field ${oneOf(issue.keys)}`;
    default:
      return undefined;
  }
}

/** `tracks[0].items[3].time` */
export function pathText(path: readonly PropertyKey[]): string {
  return z.core.toDotPath(path);
}

const compiledSchemas = new WeakMap<z.ZodType, z.ZodType>();

/** The value, if it is a valid message. `subject` names it in the refusal. */
export function parsed<S extends z.ZodType>(
  schema: S,
  value: unknown,
  subject: string,
): z.output<S> {
  if (!compiledSchemas.has(schema)) compiledSchemas.set(schema, z.compile(schema));
  const result = (compiledSchemas.get(schema) as S).safeParse(value, { error: plainWords });
  if (!result.success) throw refusalOf(result.error, subject);
  return result.data;
}

/**
 * The fields that are not undefined, if they make a valid model value: one that can be saved and
 * read back. `subject` names it in the refusal.
 */
export function checked<S extends z.ZodType>(
  schema: S,
  fields: object,
  subject: string,
): z.output<S> {
  const present = Object.entries(fields).filter(([, value]) => value !== undefined);
  const value = Object.fromEntries(present) as z.output<S>;
  const result = schema.safeEncode(value, { error: plainWords });
  if (!result.success) throw refusalOf(result.error, subject);
  return value;
}

function refusalOf({ issues: [issue] }: z.ZodError, subject: string): Refusal {
  const field = issue?.path.length ? `’s ${pathText(issue.path)}` : '';
  return new Refusal(`The ${subject}${field} ${issue?.message}.`);
}

function oneOf(values: readonly unknown[]): string {
  const words = values.map((value) => JSON.stringify(value));
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words.join();
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
}
