// The layout that both of Cuelane's formats share: one setting or item a line, in a stable order.
import type { ProjectIndex } from '../../document/ProjectIndex';
import { assetSchema } from '../../model/asset';
import { outputSchema } from '../../model/output';
import type { Resources } from '../../model/resources';
import { sequenceSettingsSchema, type Sequence } from '../../model/sequence';
import { trackKinds } from '../../model/track';
import { block, fieldsWriter, valueWriter } from '../json/jsonWriter';
import { VERSION } from './fileShapes';

const ALWAYS_WRITTEN = ['name', 'loops'];

export function fileText(format: string, fields: readonly string[]): string {
  return `${block('{}', [`"format": "${format}"`, `"version": ${VERSION}`, ...fields], 0)}\n`;
}

/** The file's own fields for outputs and assets. Those that are empty are left out. */
export function resourceFields({ outputs, assetFolder, assets }: Resources): string[] {
  const list = (name: string, entries: string[]): string[] =>
    entries.length === 0 ? [] : [`"${name}": ${block('[]', entries, 1)}`];
  return [
    ...list('outputs', outputs.map(valueWriter(outputSchema))),
    ...(assetFolder === '.' ? [] : [`"assetFolder": ${JSON.stringify(assetFolder)}`]),
    ...list('assets', assets.map(valueWriter(assetSchema))),
  ];
}

/** A sequence's fields, laid out to stand `depth` levels in. */
export function sequenceFields(
  index: ProjectIndex,
  sequence: Sequence,
  depth: number,
  leftOut: Partial<Record<'sequence' | 'track', readonly string[]>> = {},
): string[] {
  const tracks = sequence.tracks.map((track) => {
    const { settings, item } = trackKinds[track.kind];
    const writeTrack = fieldsWriter(settings.shape, {
      always: ALWAYS_WRITTEN,
      never: leftOut.track,
    });
    const items = block('[]', index.itemsOn(track).slice().map(valueWriter(item)), depth + 2);
    return block('{}', [...writeTrack(track), `"items": ${items}`], depth + 1);
  });
  const writeSequence = fieldsWriter(sequenceSettingsSchema.shape, {
    always: ALWAYS_WRITTEN,
    never: leftOut.sequence,
  });
  return [...writeSequence(sequence), `"tracks": ${block('[]', tracks, depth)}`];
}
