import { ProjectIndex } from '../../shared/document/ProjectIndex';
import { Refusal } from '../../shared/model/Refusal';
import type { Sequence } from '../../shared/model/sequence';
import { readProjectFile } from '../files/readProjectFile';
import { printWarning } from './print';
import { cueSheetFlagsIn, readOptionsIn } from './readFlags';

/** Beside these are the flags that `readOptionsIn` picks out. */
export interface OpenOptions {
  /** A name or an id. */
  readonly sequence?: string;
}

/** Reads a file, reports its warnings, and picks the sequence that was asked for, or the first. */
export async function openSequence(
  file: string,
  options: OpenOptions,
): Promise<{ index: ProjectIndex; sequence: Sequence }> {
  const readOptions = readOptionsIn(options);
  const { project, format, warnings } = await readProjectFile(file, readOptions);
  for (const warning of warnings) printWarning(warning);
  for (const flag of format === 'cue sheet' ? [] : cueSheetFlagsIn(readOptions)) {
    printWarning(`${file}: is not a cue sheet, so ${flag} makes no difference.`);
  }
  const sequence = chosenSequence(file, project.sequences, options.sequence);
  return { index: new ProjectIndex(project), sequence };
}

function chosenSequence(file: string, sequences: readonly Sequence[], wanted?: string): Sequence {
  if (wanted === undefined) return sequences[0]!;
  const withId = sequences.find(({ id }) => id === wanted);
  const matches = withId ? [withId] : sequences.filter(({ name }) => name === wanted);
  if (matches.length === 1) return matches[0]!;
  const [problem, choices] =
    matches.length === 0
      ? [`has no sequence ${JSON.stringify(wanted)}. It has:`, sequences]
      : [`has several sequences named ${JSON.stringify(wanted)}. Give one's id:`, matches];
  const lines = choices.map(
    ({ name, id }) => `  ${JSON.stringify(name)} (id ${JSON.stringify(id)})`,
  );
  throw new Refusal([`${file}: ${problem}`, ...lines].join('\n'));
}
