import { z } from 'zod';
import type { Edit } from '../Edit';

export interface CommandDefinition<Input> {
  readonly input: z.ZodType<Input>;
  /** Makes the change, and returns its label in the history. Throws a `Refusal` to make none. */
  run(edit: Edit, input: Input): string;
}

export function defineCommand<Shape extends z.ZodRawShape>(
  shape: Shape,
  run: (edit: Edit, input: z.output<z.ZodObject<Shape, z.core.$strict>>) => string,
): CommandDefinition<z.output<z.ZodObject<Shape, z.core.$strict>>> {
  return { input: z.strictObject(shape), run };
}

export const key = z.int();

export const keys = z.array(key).min(1).readonly();

/**
 * Some fields of a model value; an undefined one is removed. They are checked later, as part of
 * the value that they end up in.
 */
export function fields<T>(): z.ZodType<Partial<T>> {
  return z.custom<Partial<T>>(
    (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
    'must be an object',
  );
}
