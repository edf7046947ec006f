// Run by `npm run schema`, and not part of the app.
import { z } from 'zod';
import { EDITOR_SEQUENCE_FIELDS, ENDLESS, sequenceSettingsSchema } from '../../model/sequence';
import { EDITOR_TRACK_FIELDS, trackKinds } from '../../model/track';
import { projectFileShape, sequenceFileShape, sequenceShape, trackShape } from './fileShapes';

interface Part {
  readonly zodSchema: unknown;
  readonly jsonSchema: { properties?: Record<string, unknown> };
}

/** The text of each published JSON Schema, by file name. */
export function jsonSchemas(): Record<string, string> {
  const track = trackShape((kind) => trackKinds[kind].item);
  const sequence = sequenceShape(track);
  return {
    'project.schema.json': textOf('Cuelane project', projectFileShape(sequence), addLoopsRule),
    'sequence.schema.json': textOf(
      'Cuelane sequence',
      sequenceFileShape(track, sequence),
      (part) => {
        addLoopsRule(part);
        removeEditorState(part);
      },
    ),
  };
}

function textOf(title: string, file: z.ZodType, override: (part: Part) => void): string {
  const schema = z.toJSONSchema(file.meta({ title }), { io: 'input', override });
  return `${JSON.stringify(schema, undefined, 2)}\n`;
}

/** Zod cannot translate a refinement. */
function addLoopsRule({ zodSchema, jsonSchema }: Part): void {
  if (zodSchema !== sequenceSettingsSchema.shape.loops) return;
  Object.assign(jsonSchema, { minimum: ENDLESS, not: { const: 0 } });
}

function removeEditorState({ jsonSchema: { properties = {} } }: Part): void {
  if ('tracks' in properties) for (const field of EDITOR_SEQUENCE_FIELDS) delete properties[field];
  if ('items' in properties) for (const field of EDITOR_TRACK_FIELDS) delete properties[field];
}
