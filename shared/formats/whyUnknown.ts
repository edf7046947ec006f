import { adviceFor } from './adviceFor';
import { PROJECT_FORMAT, SEQUENCE_FORMAT } from './native/fileShapes';
import type { SourceFile } from './SourceFile';

/** The message for a file that no format recognises, with the likeliest slip if there is one. */
export function whyUnknown({ name, text, json, lineOfBuriedJson }: SourceFile): string {
  if (text.trim() === '') return `${name}: is empty.`;
  if (/^\s*```/.test(text)) return `${name}: is wrapped in Markdown. Take out the lines of \`\`\`.`;
  if (lineOfBuriedJson !== undefined && !/^\s*\[\s*\{/.test(text)) {
    return `${name}:1:1: not valid JSON: nothing may come before the first {, on line ${lineOfBuriedJson}`;
  }
  if (!json && /^.*\{\s*"format"\s*:\s*"cuelane-/.test(text.slice(0, 2000))) {
    return `${name}:1:1: not valid JSON: nothing may come before the first {`;
  }
  const miscased = Object.keys(json?.root ?? {}).find(
    (key) => key !== 'format' && key.toLowerCase() === 'format',
  );
  if (json && miscased) return json.refusal([miscased], 'must be written "format"').message;
  if (json && ['features', 'geometry', 'coordinates'].some((key) => key in json.root)) {
    const cause = 'must be a GeoJSON type, such as "FeatureCollection"';
    return json.refusal(['type'], cause).message;
  }
  const hint = json
    ? ` Its "format" must be "${PROJECT_FORMAT}" or "${SEQUENCE_FORMAT}".`
    : adviceFor(name);
  return `${name}: is not a Cuelane project or sequence, or a file that it can import.${hint}`;
}
