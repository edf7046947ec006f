import type { ProjectIndex } from '../document/ProjectIndex';
import type { AssetLinks } from '../assets/AssetLinks';
import { block } from './json/jsonWriter';
import { PROJECT_FORMAT } from './native/fileShapes';
import { fileText, resourceFields, sequenceFields } from './native/nativeText';

/** The text of a `.cuelane` file. `links` are the assets as seen from where it will be. */
export function writeProject(index: ProjectIndex, links: AssetLinks = index.project): string {
  const sequences = index.project.sequences.map((sequence) =>
    block('{}', sequenceFields(index, sequence, 3), 2),
  );
  return fileText(PROJECT_FORMAT, [
    ...resourceFields({ ...index.project, ...links }),
    `"sequences": ${block('[]', sequences, 1)}`,
  ]);
}
