import path from 'node:path';
import { MissingOption } from '../../shared/formats/readOptions';
import { explain } from '../explain';
import { readProjectFile } from '../files/readProjectFile';
import { inDialogWords } from './inDialogWords';
import type { FromReader, ToReader } from './messages';
import { previewOf } from './previewOf';

/** Reads a file, and tells of its progress and then of the outcome. It never rejects. */
export async function readForImport(
  { file, options }: ToReader,
  tell: (message: FromReader) => void,
): Promise<void> {
  const reworded = (message: string): string =>
    inDialogWords(message.replaceAll(file, () => path.basename(file)));
  try {
    const read = await readProjectFile(file, options);
    tell({ type: 'summarising' });
    const preview = previewOf({ ...read, warnings: read.warnings.map(reworded) });
    const json = JSON.stringify(read.project);
    tell({ type: 'finished', outcome: { type: 'read', preview }, findings: read.findings, json });
  } catch (error) {
    const cause = explain(error);
    const message = reworded(cause);
    const missing = error instanceof MissingOption ? error : undefined;
    const needs = missing?.option ?? (cause.includes('--encoding') ? 'encoding' : undefined);
    tell({
      type: 'finished',
      outcome: { type: 'unread', message, needs },
      findings: missing?.findings,
    });
  }
}
