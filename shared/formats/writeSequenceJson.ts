import type { ProjectIndex } from '../document/ProjectIndex';
import { Refusal } from '../model/Refusal';
import { EDITOR_SEQUENCE_FIELDS, type SequenceId } from '../model/sequence';
import { EDITOR_TRACK_FIELDS } from '../model/track';
import { SEQUENCE_FORMAT } from './native/fileShapes';
import { fileText, sequenceFields } from './native/nativeText';

const EDITOR_FIELDS = { sequence: EDITOR_SEQUENCE_FIELDS, track: EDITOR_TRACK_FIELDS };

/** One sequence as sequence JSON, without the editor's state. */
export function writeSequenceJson(index: ProjectIndex, sequenceId: SequenceId): string {
  const sequence = index.sequence(sequenceId);
  if (!sequence) throw new Refusal(`There is no sequence ${JSON.stringify(sequenceId)}.`);
  return fileText(SEQUENCE_FORMAT, sequenceFields(index, sequence, 1, EDITOR_FIELDS));
}
