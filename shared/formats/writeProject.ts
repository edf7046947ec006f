import type { ProjectIndex } from '../document/ProjectIndex';
import { block } from './json/jsonWriter';
import { PROJECT_FORMAT } from './native/fileShapes';
import { fileText, sequenceFields } from './native/nativeText';

/** The text of a `.cuelane` file. */
export function writeProject(index: ProjectIndex): string {
  const sequences = index.project.sequences.map((sequence) =>
    block('{}', sequenceFields(index, sequence, 3), 2),
  );
  return fileText(PROJECT_FORMAT, [`"sequences": ${block('[]', sequences, 1)}`]);
}
