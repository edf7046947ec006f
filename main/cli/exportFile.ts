import {
  EXPORT_ENDINGS,
  EXPORT_FORMATS,
  typeOfFile,
  type ExportFormat,
} from '../../shared/formats/exportFormats';
import { writeProject } from '../../shared/formats/writeProject';
import { Refusal } from '../../shared/model/Refusal';
import { linksFor } from '../assets/linksFor';
import { PROJECT_FILE } from '../files/FileDialogs';
import { writeWholeFile } from '../files/writeWholeFile';
import { openSequence, type OpenOptions } from './openSequence';
import { print, printWarning } from './print';

export interface ExportOptions extends OpenOptions {
  readonly output?: string;
}

const WHOLE_PROJECT: ExportFormat = {
  ...PROJECT_FILE,
  carries: 'Every sequence',
  write: (index, _sequence, links) => ({ contents: writeProject(index, links), warnings: [] }),
};

export async function exportFile(file: string, options: ExportOptions): Promise<void> {
  const { output } = options;
  const format =
    output === undefined
      ? EXPORT_FORMATS[0]
      : typeOfFile(output, [...EXPORT_FORMATS, WHOLE_PROJECT]);
  if (!format) {
    throw new Refusal(
      `${output}: the name must end in ${EXPORT_ENDINGS} or .${WHOLE_PROJECT.extension}, to say what to write.`,
    );
  }
  if (format === WHOLE_PROJECT && options.sequence !== undefined) {
    throw new Refusal(
      `${output}: a project holds every sequence. Leave out --sequence, or write .json.`,
    );
  }
  const { index, sequence } = await openSequence(file, options);
  // What is printed has no place of its own, so its links stay as the file's were.
  const links = linksFor(output ?? file, index.project);
  const { contents, warnings } = format.write(index, sequence, links);
  for (const warning of warnings) printWarning(`${output ?? file}: ${warning}`);
  await (output === undefined ? print(contents) : writeWholeFile(output, contents));
}
