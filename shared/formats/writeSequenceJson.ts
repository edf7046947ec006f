import type { AssetLinks } from '../assets/AssetLinks';
import { assetsUsedBy } from '../assets/usage';
import { sequencesReachedFrom } from '../document/leads';
import type { ProjectIndex } from '../document/ProjectIndex';
import { Refusal } from '../model/Refusal';
import type { Resources } from '../model/resources';
import { EDITOR_SEQUENCE_FIELDS, type Sequence, type SequenceId } from '../model/sequence';
import { EDITOR_TRACK_FIELDS } from '../model/track';
import { block } from './json/jsonWriter';
import { SEQUENCE_FORMAT } from './native/fileShapes';
import { fileText, resourceFields, sequenceFields } from './native/nativeText';
import { outputUses } from './native/outputUses';

const EDITOR_FIELDS = { sequence: EDITOR_SEQUENCE_FIELDS, track: EDITOR_TRACK_FIELDS };
/** An inner sequence's id is its name in `sequences`. */
const INNER_LEFT_OUT = { ...EDITOR_FIELDS, sequence: [...EDITOR_SEQUENCE_FIELDS, 'id'] };

/** One sequence as sequence JSON, with all that it uses and without the editor's state. */
export function writeSequenceJson(
  index: ProjectIndex,
  sequenceId: SequenceId,
  links: AssetLinks = index.project,
): string {
  const sequence = index.sequence(sequenceId);
  if (!sequence) throw new Refusal(`There is no sequence ${JSON.stringify(sequenceId)}.`);
  const fields = sequenceFields(index, sequence, 1, EDITOR_FIELDS);
  const used = sequencesReachedFrom(index, sequenceId);
  fields.splice(-1, 0, ...resourceFields(resourcesUsedBy(index, [sequence, ...used], links)));
  const others = used.map((other) => {
    const inner = sequenceFields(index, other, 3, INNER_LEFT_OUT);
    return `${JSON.stringify(other.id)}: ${block('{}', inner, 2)}`;
  });
  if (others.length > 0) fields.push(`"sequences": ${block('{}', others, 1)}`);
  return fileText(SEQUENCE_FORMAT, fields);
}

function resourcesUsedBy(index: ProjectIndex, sequences: Sequence[], links: AssetLinks): Resources {
  const outputs = new Set<string>();
  for (const { tracks, endEvents } of sequences) {
    const filled = tracks.map((track) => ({ ...track, items: index.itemsOn(track).slice() }));
    for (const { output } of outputUses({ tracks: filled, endEvents })) outputs.add(output);
  }
  const assets = assetsUsedBy(index, sequences);
  return {
    outputs: index.project.outputs.filter(({ id }) => outputs.has(id)),
    assetFolder: assets.size > 0 ? links.assetFolder : '.',
    assets: links.assets.filter(({ id }) => assets.has(id)),
  };
}
