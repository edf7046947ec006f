// Looking inside the model's schemas, so that reading and writing follow them as they grow.
import type { z } from 'zod';
import { isJsonObject } from './jsonValues';

/** A schema of any kind, told apart by `type`. */
type Definition = z.core.$ZodTypes['_zod']['def'];

/** What a schema is, apart from being optional or having a default. */
export function definitionOf(schema: z.core.$ZodType): Definition {
  const definition = schema._zod.def as Definition;
  return 'innerType' in definition ? definitionOf(definition.innerType) : definition;
}

/** The option of a discriminated union that `value` asks for. */
export function optionFor(union: z.core.$ZodUnionDef, value: unknown): z.core.$ZodType | undefined {
  const { discriminator } = union as Partial<z.core.$ZodDiscriminatedUnionDef>;
  if (discriminator === undefined || !isJsonObject(value)) return undefined;
  const tag = value[discriminator] as z.core.util.Primitive;
  return union.options.find((option) => option._zod.propValues?.[discriminator]?.has(tag));
}
