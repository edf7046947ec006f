import type { AssetLinks } from '../assets/AssetLinks';
import type { ProjectIndex } from '../document/ProjectIndex';
import { LIMITS } from '../model/limits';
import { Refusal } from '../model/Refusal';
import { block } from './json/jsonWriter';
import { PROJECT_FORMAT } from './native/fileShapes';
import { fileText, resourceFields, sequenceFields } from './native/nativeText';
import { sizeProblem } from './sizeProblem';

// Node and browsers both have this.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** The text of a `.cuelane` file. `links` are the assets as seen from where it will be. */
export function writeProject(index: ProjectIndex, links: AssetLinks = index.project): string {
  const sequences = index.project.sequences.map((sequence) =>
    block('{}', sequenceFields(index, sequence, 3), 2),
  );
  const text = fileText(PROJECT_FORMAT, [
    ...resourceFields({ ...index.project, ...links }),
    `"sequences": ${block('[]', sequences, 1)}`,
  ]);
  refuseIfUnreadable(text);
  return text;
}

function refuseIfUnreadable(text: string): void {
  const problem = text.length > LIMITS.fileParts && sizeProblem(new TextEncoder().encode(text));
  if (problem) throw new Refusal(`The project could not be opened again: its file ${problem}.`);
}
