// Finding places in JSON text. It is slow beside JSON.parse, so it is only done for a fault.
import { printParseErrorCode, visit, type JSONPath, type JSONVisitor } from 'jsonc-parser';

export type Path = readonly PropertyKey[];

const SYNTAX_CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is not a number, true, false, null, or text in straight double quotes',
  InvalidNumberFormat: 'this is not a number',
  UnexpectedEndOfNumber: 'this number is incomplete',
  PropertyNameExpected: 'a field name in double quotes must come here',
  ValueExpected: 'a value must come here',
  ColonExpected: 'a colon must come here',
  CommaExpected: 'a comma or a closing bracket must come here',
  CloseBraceExpected: 'a } must come here',
  CloseBracketExpected: 'a ] must come here',
  EndOfFileExpected: 'there is more after the last }',
  InvalidCommentToken: 'comments are not allowed',
  UnexpectedEndOfString: 'this text has no closing quote on its line',
  InvalidUnicode: '\\u must be followed by four hexadecimal digits',
  InvalidEscapeCharacter: 'a backslash in text must be written \\\\',
  InvalidCharacter: 'a tab or control character in text must be escaped',
};

/** `12:15`, both counted from 1. */
export function lineAndColumn(text: string, offset: number): string {
  let line = 1;
  let start = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return `${line}:${offset - start + 1}`;
}

/** Where the value at `path` starts or, if it is missing, the nearest value around it. */
export function offsetOf(text: string, path: Path): number {
  let nearest = 0;
  return (
    firstFound<number>(text, (found) => {
      const onValue = (offset: number, here: JSONPath): boolean => {
        if (!here.every((step, depth) => step === path[depth])) return false;
        if (here.length === path.length) found(offset);
        nearest = offset;
        return true;
      };
      return {
        onObjectBegin: (offset, _length, _line, _column, here) => onValue(offset, here()),
        onArrayBegin: (offset, _length, _line, _column, here) => onValue(offset, here()),
        // Without these, the visit never comes back from a value that it skipped.
        onObjectEnd: () => {},
        onArrayEnd: () => {},
        onLiteralValue: (_value, offset, _length, _line, _column, here) => onValue(offset, here()),
      };
    }) ?? nearest
  );
}

export function firstSyntaxError(
  text: string,
): { offset: number; end: number; cause: string } | undefined {
  let comma = -1;
  return firstFound(text, (found) => ({
    onSeparator: (_separator, offset) => (comma = offset),
    onError(code, offset, length) {
      const end = offset + length;
      if (/^,\s*[\]}]$/.test(text.slice(comma, end))) {
        found({ offset: comma, end: comma, cause: 'a comma must not follow the last entry' });
      }
      found({
        offset,
        end,
        cause: SYNTAX_CAUSES[printParseErrorCode(code)] ?? 'this is unexpected',
      });
    },
  }));
}

/** The first field to be written a second time in one object. */
export function firstRepeatedField(text: string): { offset: number; path: Path } | undefined {
  const objects: Set<string>[] = [];
  return firstFound(text, (found) => ({
    onObjectBegin: () => void objects.push(new Set()),
    onObjectEnd: () => objects.pop(),
    onObjectProperty(name, offset, _length, _line, _column, here) {
      const names = objects.at(-1);
      if (names?.has(name)) found({ offset, path: [...here(), name] });
      names?.add(name);
    },
  }));
}

/** The numbers of valid JSON that would be written back as others, each as it stands in the text. */
export function inexactNumbers(text: string): { written: string; path: Path }[] {
  const found: { written: string; path: Path }[] = [];
  visit(text, {
    onLiteralValue(value, offset, length, _line, _column, here) {
      if (typeof value !== 'number' || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return;
      const written = text.slice(offset, offset + length);
      const isRounded = /^-?\d+$/.test(written) && written !== String(value);
      if (isRounded || !Number.isFinite(value)) found.push({ written, path: here() });
    },
  });
  return found;
}

/** Visits the text until the visitor calls `found`. Only an exception can stop a visit. */
function firstFound<T>(
  text: string,
  visitor: (found: (result: T) => never) => JSONVisitor,
): T | undefined {
  const stop = new Error();
  let first: T | undefined;
  const found = (result: T): never => {
    first = result;
    throw stop;
  };
  try {
    visit(text, visitor(found), { disallowComments: true });
  } catch (error) {
    if (error !== stop) throw error;
  }
  return first;
}
