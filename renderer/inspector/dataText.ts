import { firstSyntaxError, inexactNumbers, lineAndColumn } from '../../shared/formats/json/locate';
import { Refusal } from '../../shared/model/Refusal';

/** A cue's data, laid out to be read. */
export function dataText(data: string): string {
  return JSON.stringify(JSON.parse(data), undefined, 2);
}

/** What was typed, as the model holds data. Nothing but space stands for no data. */
export function readData(text: string): string | undefined {
  if (text.trim() === '') return undefined;
  const data = compacted(text);
  const [inexact] = inexactNumbers(text);
  if (inexact) {
    throw new Refusal(
      `${inexact.written} is too large to keep exactly. Put it in quotes to keep it as text.`,
    );
  }
  return data;
}

function compacted(text: string): string {
  try {
    return JSON.stringify(JSON.parse(text));
  } catch {
    const { offset = 0, cause = 'this cannot be read' } = firstSyntaxError(text) ?? {};
    const [line, column] = lineAndColumn(text, offset).split(':');
    throw new Refusal(`This is not JSON yet. At line ${line}, column ${column}, ${cause}.`);
  }
}
