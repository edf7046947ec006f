import type { ProjectIndex } from '../document/ProjectIndex';
import { spreadsheetCsv } from '../formats/spreadsheetCsv';
import { titleOf } from '../model/sequence';
import type { Result } from './progressSummary';
import { verdictOf } from './verdictOf';

/** A row for each question. The Score column adds up to the score. */
export function resultsCsv(index: ProjectIndex, results: readonly Result[]): string {
  return spreadsheetCsv([
    ['Sequence', 'Question', 'Response', 'Answer', 'Result', 'Practice', 'Score'],
    ...results.map((result) => [
      titleOf(index.sequence(result.sequence)!),
      result.prompt,
      result.response ?? '',
      result.answer,
      verdictOf(result),
      result.practice ? 'Yes' : 'No',
      result.practice ? '' : Number(result.isRight === true),
    ]),
  ]);
}
