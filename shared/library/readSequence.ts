import { ProjectIndex } from '../document/ProjectIndex';
import { assembleProject } from '../formats/assembleProject';
import { JsonFile } from '../formats/json/JsonFile';
import { SEQUENCE_FORMAT } from '../formats/native/fileShapes';
import { readSequenceJson } from '../formats/native/readNativeJson';
import { Refusal } from '../model/Refusal';
import type { Piece } from '../playback/Performance';

/** What messages call the source. */
const NAME = 'sequence';

/** Reads sequence JSON and no other format, so that the library carries no importers. */
export function readSequence(source: string | object): Piece & { warnings: string[] } {
  const text = typeof source === 'string' ? source : JSON.stringify(source, null, 2);
  const json = String(text).replace(/^\uFEFF+/, '');
  const file = /^\s*\{/.test(json) ? new JsonFile(json, NAME) : undefined;
  if (file?.root.format !== SEQUENCE_FORMAT) {
    throw new Refusal(
      `${NAME}: must be the text or the object of an exported sequence, whose "format" is "${SEQUENCE_FORMAT}".`,
    );
  }
  const { sequences, resources, warnings } = readSequenceJson(file);
  const index = new ProjectIndex(assembleProject(sequences, resources));
  return { index, sequence: index.project.sequences[0]!, warnings };
}
