import type { z } from 'zod';
import { pathText } from '../../model/problems';
import { counted } from '../../wording/counted';
import { nearMiss } from '../../wording/nearMiss';
import { isJsonObject } from './jsonValues';
import type { Path } from './locate';
import { definitionOf, optionFor } from './schemaParts';

const MOST_WARNINGS = 10;

interface UnknownField {
  /** Where it first appears. */
  readonly path: Path;
  readonly meant: string | undefined;
  count: number;
}

/** Takes out the fields that a schema does not know, and keeps a short account of them. */
export class UnknownFields {
  readonly #byName = new Map<string, UnknownField>();
  #unlisted = 0;

  /** One for each name, up to a limit. `placeOf` names the file, and the line if given a path. */
  warnings(placeOf: (path?: Path) => string): string[] {
    const warnings = [...this.#byName.values()].map(({ path, meant, count }) => {
      const others = count > 1 ? `, here and in ${counted(count - 1, 'other place')}` : '';
      const hint = meant ? ` Did you mean "${meant}"?` : '';
      return `${placeOf(path)}: ${pathText(path)} is not a known field and is ignored${others}.${hint}`;
    });
    if (this.#unlisted > 0)
      warnings.push(
        `${placeOf()}: Also ignored: ${counted(this.#unlisted, 'more unknown field')}.`,
      );
    return warnings;
  }

  /** The unknown field that seems to be a slip for the one at `path`. */
  slipFor(path: Path): string | undefined {
    const place = pathText(path);
    for (const [name, field] of this.#byName) {
      if (field.meant && pathText([...field.path.slice(0, -1), field.meant]) === place) return name;
    }
    return undefined;
  }

  /** Changes `value` in place, at every depth. */
  removeFrom(value: unknown, schema: z.core.$ZodType, path: Path): void {
    const definition = definitionOf(schema);
    if (definition.type === 'object' && isJsonObject(value)) {
      const { shape } = definition;
      for (const name in value) {
        if (!Object.hasOwn(shape, name)) {
          this.#note(name, shape, path);
          delete value[name];
        } else if (typeof value[name] === 'object') {
          this.removeFrom(value[name], shape[name]!, [...path, name]);
        }
      }
    } else if (definition.type === 'array' && Array.isArray(value)) {
      if (definitionOf(definition.element).type === 'unknown') return;
      value.forEach((entry, at) => this.removeFrom(entry, definition.element, [...path, at]));
    } else if (definition.type === 'union') {
      const option = optionFor(definition, value);
      if (option) this.removeFrom(value, option, path);
    }
  }

  #note(name: string, shape: object, path: Path): void {
    const noted = this.#byName.get(name);
    if (noted) {
      noted.count++;
    } else if (this.#byName.size < MOST_WARNINGS) {
      const meant = nearMiss(name, Object.keys(shape));
      this.#byName.set(name, { path: [...path, name], meant, count: 1 });
    } else {
      this.#unlisted++;
    }
  }
}
