import { freeJson } from '../../model/fields';
import { unusedName } from '../../model/unusedName';
import { inexactNumbers } from '../json/locate';
import { censusOf } from '../json/outline';
import type { ColumnRole } from '../readOptions';
import { unprotected } from '../spreadsheetCsv';
import { areExportedHeaders, columnsMeaning } from './headers';
import type { Row } from './rows';
import { nameOfColumn, type Sheet } from './sheet';

interface CueContent {
  readonly track: string;
  readonly label: string;
  /** JSON text. */
  readonly data: string | undefined;
}

/** Makes the reader of all that a row says apart from its times. */
export function cueContentReader(
  sheet: Sheet,
  roles: readonly ColumnRole[],
): (row: Row) => CueContent {
  const { headers } = sheet;
  const isTimed = roles.includes('time');
  const keptRoles = isTimed ? ['data', 'number'] : ['data', 'number', 'end', 'duration'];
  const kept = [...roles.keys()].filter((column) => keptRoles.includes(roles[column]!));
  const keys: string[] = [];
  for (const column of kept) keys.push(unusedName(nameOfColumn(sheet, column), keys));
  const labels = [
    roles.indexOf('label'),
    ...[...columnsMeaning(headers, 'label'), ...columnsMeaning(headers, 'remark')].filter(
      (column) => roles[column] === 'data',
    ),
    roles.indexOf('number'),
  ];
  const isOurs = areExportedHeaders(headers);

  return ({ cells }) => {
    const text = (column: number): string => unprotected(cells[column] ?? '').trim();
    const fields = kept.flatMap((column, at) => (cells[column] ? [[keys[at]!, text(column)]] : []));
    const exported = isOurs && fields.length === 1 ? jsonIn(fields[0]![1]!) : undefined;
    return {
      track: text(roles.indexOf('track')),
      label: text(labels.find((column) => cells[column]) ?? -1),
      data:
        exported ?? (fields.length > 0 ? JSON.stringify(Object.fromEntries(fields)) : undefined),
    };
  };
}

/** Undefined unless the text can be held as JSON without loss. */
function jsonIn(text: string): string | undefined {
  try {
    const value: unknown = JSON.parse(text);
    const isRounded = censusOf(value).hasHugeNumber && inexactNumbers(text).length > 0;
    return isRounded ? undefined : freeJson.parse(value);
  } catch {
    return undefined;
  }
}
