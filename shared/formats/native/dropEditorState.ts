import { EDITOR_SEQUENCE_FIELDS } from '../../model/sequence';
import { EDITOR_TRACK_FIELDS } from '../../model/track';
import type { JsonFile } from '../json/JsonFile';
import { isJsonObject } from '../json/jsonValues';
import type { Path } from '../json/locate';

/** Takes what only a project may hold out of the unchecked sequence at `path`, with a warning. */
export function dropEditorState(file: JsonFile, sequence: unknown, path: Path): void {
  const drop = (owner: unknown, fields: readonly string[], ownPath: Path): void => {
    if (!isJsonObject(owner)) return;
    for (const field of fields.filter((name) => name in owner)) {
      const cause = 'is the editor’s state, which only a project holds, and is ignored';
      file.warn([...ownPath, field], cause);
      delete owner[field];
    }
  };
  drop(sequence, EDITOR_SEQUENCE_FIELDS, path);
  if (!isJsonObject(sequence) || !Array.isArray(sequence.tracks)) return;
  sequence.tracks.forEach((track, at) => drop(track, EDITOR_TRACK_FIELDS, [...path, 'tracks', at]));
}
