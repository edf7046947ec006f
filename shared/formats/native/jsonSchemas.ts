import { z } from 'zod';
import { ENDLESS, sequenceSettingsSchema } from '../../model/sequence';
import { trackKinds } from '../../model/track';
import { projectFileShape, sequenceFileShape, sequenceShape, trackShape } from './fileShapes';

/** The text of each published JSON Schema, by file name. */
export function jsonSchemas(): Record<string, string> {
  const track = trackShape((kind) => trackKinds[kind].item);
  const sequence = sequenceShape(track);
  const textOf = (title: string, file: z.ZodType): string => {
    const schema = z.toJSONSchema(file.meta({ title }), { io: 'input', override: addLoopsRule });
    return `${JSON.stringify(schema, undefined, 2)}\n`;
  };
  return {
    'project.schema.json': textOf('Cuelane project', projectFileShape(sequence)),
    'sequence.schema.json': textOf('Cuelane sequence', sequenceFileShape(track, sequence)),
  };
}

/** Zod cannot translate a refinement. */
function addLoopsRule(part: { zodSchema: unknown; jsonSchema: object }): void {
  if (part.zodSchema !== sequenceSettingsSchema.shape.loops) return;
  Object.assign(part.jsonSchema, { minimum: ENDLESS, not: { const: 0 } });
}
