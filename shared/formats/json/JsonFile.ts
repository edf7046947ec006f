import type { z } from 'zod';
import { LIMITS } from '../../model/limits';
import { pathText, plainWords } from '../../model/problems';
import { messageOf, Refusal } from '../../model/Refusal';
import { Doubts } from '../Doubts';
import type { JsonObject } from './jsonValues';
import {
  firstRepeatedField,
  firstSyntaxError,
  inexactNumbers,
  lineAndColumn,
  offsetOf,
  type Path,
} from './locate';
import { censusOf, outlineOf } from './outline';
import { UnknownFields } from './UnknownFields';

/** A JSON object being read from a file, whose errors name the line, the column and the path. */
export class JsonFile {
  readonly root: JsonObject;
  readonly #text: string;
  readonly #name: string;
  readonly #unknown = new UnknownFields();
  readonly #doubts = new Doubts<Path>();

  constructor(text: string, name: string) {
    this.#text = text;
    this.#name = name;
    try {
      this.root = JSON.parse(text) as JsonObject;
    } catch (error) {
      throw this.#syntaxRefusal(error);
    }
  }

  get warnings(): string[] {
    const placeOf = (path?: Path): string =>
      path ? `${this.#name}:${lineAndColumn(this.#text, offsetOf(this.#text, path))}` : this.#name;
    const doubts = this.#doubts.warnings(
      'place',
      (path, cause) => `${placeOf(path)}: ${pathText(path)} ${cause}`,
    );
    return [...this.#unknown.warnings(placeOf), ...doubts];
  }

  /** `cause` follows the path. Those with the same cause make one warning. */
  warn(path: Path, cause: string): void {
    this.#doubts.add(path, cause);
  }

  /**
   * Looks for what JSON.parse lets by. Refuses endless nesting and a field hidden by another of its
   * name, and warns of numbers that it has rounded.
   */
  checkStructure(): void {
    const { fields, tooDeepAt } = outlineOf(this.#text);
    if (tooDeepAt !== undefined) throw this.#nestingRefusal(tooDeepAt);
    const census = censusOf(this.root);
    const repeated = fields !== census.fields && firstRepeatedField(this.#text);
    if (repeated) {
      throw this.#refusalAt(repeated.offset, `${pathText(repeated.path)} is given twice`);
    }
    if (!census.hasHugeNumber) return;
    for (const { path } of inexactNumbers(this.#text)) {
      this.warn(path, 'is too large a number to keep exactly. Put it in quotes to keep it as text');
    }
  }

  /** Decodes the part of the file that is at `path`. Unknown fields become warnings. */
  read<S extends z.ZodType>(schema: S, value: unknown, path: Path): z.output<S> {
    this.#unknown.removeFrom(value, schema, path);
    const result = schema.safeParse(value, WORDING);
    if (result.success) return result.data;
    const issue = result.error.issues[0]!;
    const place = [...path, ...issue.path];
    const slip = this.#unknown.slipFor(place);
    const hint = slip === undefined ? '' : ` (is ${JSON.stringify(slip)} a slip for it?)`;
    throw this.refusal(place, issue.message + hint);
  }

  /** `cause` follows the path: "must not be negative". */
  refusal(path: Path, cause: string): Refusal {
    return this.#refusalAt(offsetOf(this.#text, path), `${pathText(path)} ${cause}`);
  }

  #syntaxRefusal(parseError: unknown): Refusal {
    const text = this.#text;
    const { isUnclosed, tooDeepAt } = outlineOf(text);
    if (tooDeepAt !== undefined) return this.#nestingRefusal(tooDeepAt);
    const error = firstSyntaxError(text);
    if (!error) return new Refusal(`${this.#name}: is not valid JSON: ${messageOf(parseError)}`);
    const end = text.trimEnd().length;
    return isUnclosed && error.end >= end
      ? this.#refusalAt(end, 'the file ends too soon: it is cut short, or lacks a closing bracket')
      : this.#refusalAt(error.offset, `not valid JSON: ${error.cause}`);
  }

  #nestingRefusal(offset: number): Refusal {
    return this.#refusalAt(
      offset,
      `lists and objects are nested more than ${LIMITS.jsonDepth} deep`,
    );
  }

  #refusalAt(offset: number, message: string): Refusal {
    return new Refusal(`${this.#name}:${lineAndColumn(this.#text, offset)}: ${message}`);
  }
}

const WORDING = { error: plainWords };
