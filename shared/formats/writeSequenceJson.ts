import type { ProjectIndex } from '../document/ProjectIndex';
import { Refusal } from '../model/Refusal';
import { EDITOR_SEQUENCE_FIELDS, type SequenceId } from '../model/sequence';
import { EDITOR_TRACK_FIELDS } from '../model/track';
import { sequencesUsedBy } from '../playback/sequencesUsedBy';
import { block } from './json/jsonWriter';
import { SEQUENCE_FORMAT } from './native/fileShapes';
import { fileText, sequenceFields } from './native/nativeText';

const EDITOR_FIELDS = { sequence: EDITOR_SEQUENCE_FIELDS, track: EDITOR_TRACK_FIELDS };
/** An inner sequence's id is its name in `sequences`. */
const INNER_LEFT_OUT = { ...EDITOR_FIELDS, sequence: [...EDITOR_SEQUENCE_FIELDS, 'id'] };

/** One sequence as sequence JSON, with those it refers to and without the editor's state. */
export function writeSequenceJson(index: ProjectIndex, sequenceId: SequenceId): string {
  const sequence = index.sequence(sequenceId);
  if (!sequence) throw new Refusal(`There is no sequence ${JSON.stringify(sequenceId)}.`);
  const fields = sequenceFields(index, sequence, 1, EDITOR_FIELDS);
  const others = sequencesUsedBy(index, sequenceId).map((other) => {
    const inner = sequenceFields(index, other, 3, INNER_LEFT_OUT);
    return `${JSON.stringify(other.id)}: ${block('{}', inner, 2)}`;
  });
  if (others.length > 0) fields.push(`"sequences": ${block('{}', others, 1)}`);
  return fileText(SEQUENCE_FORMAT, fields);
}
