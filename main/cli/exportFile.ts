import { extname } from 'node:path';
import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import { writeProject } from '../../shared/formats/writeProject';
import { writeSequenceJson } from '../../shared/formats/writeSequenceJson';
import { Refusal } from '../../shared/model/Refusal';
import type { SequenceId } from '../../shared/model/sequence';
import { writeTextFile } from '../files/writeTextFile';
import { openSequence, type OpenOptions } from './openSequence';
import { print } from './print';

export interface ExportOptions extends OpenOptions {
  readonly output?: string;
}

const WRITERS = new Map<string, (index: ProjectIndex, sequence: SequenceId) => string>([
  ['.json', writeSequenceJson],
  ['.cuelane', writeProject],
]);

export async function exportFile(file: string, options: ExportOptions): Promise<void> {
  const { output } = options;
  const write =
    output === undefined ? writeSequenceJson : WRITERS.get(extname(output).toLowerCase());
  if (!write) {
    const extensions = [...WRITERS.keys()].join(' or ');
    throw new Refusal(`${output}: the name must end in ${extensions}, to say what to write.`);
  }
  if (write === writeProject && options.sequence !== undefined) {
    throw new Refusal(
      `${output}: a project holds every sequence. Leave out --sequence, or write .json.`,
    );
  }
  const { index, sequence } = await openSequence(file, options);
  const text = write(index, sequence.id);
  await (output === undefined ? print(text) : writeTextFile(output, text));
}
