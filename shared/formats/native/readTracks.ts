import { z } from 'zod';
import { isExclusive } from '../../document/exclusiveTracks';
import { isNumeric } from '../../model/curve';
import { misfit } from '../../model/item';
import { trackKinds } from '../../model/track';
import { formatClock } from '../../timeline/timeText';
import type { LooseTrack } from '../assembleProject';
import type { JsonFile } from '../json/JsonFile';
import type { Path } from '../json/locate';
import { trackShape } from './fileShapes';

const trackSchema = trackShape(() => z.unknown());

/** Compiled, since a file may hold a million items. */
const itemSchemas = new Map(
  Object.entries(trackKinds).map(([kind, { item }]) => [kind, z.compile(item)]),
);

/** Reads the tracks of one sequence, which are at `path`. */
export function readTracks(
  file: JsonFile,
  values: readonly unknown[],
  path: Path,
  countItem: () => void,
): LooseTrack[] {
  const ids = new Set<string>();
  return values.map((value, place) => {
    const track = file.read(trackSchema, value, [...path, place]);
    if (track.kind === 'curve' && track.wave && !isNumeric(track.parameter)) {
      const cause = `needs a number or an angle, and the parameter is a ${track.parameter.type}`;
      throw file.refusal([...path, place, 'wave'], cause);
    }
    const schema = itemSchemas.get(track.kind)!;
    const takenTimes = isExclusive(track) ? new Set<number>() : undefined;
    const itemsPath = [...path, place, 'items'];
    const items = track.items.map((entry, at) => {
      const itemPath = [...itemsPath, at];
      const item = file.read(schema, entry, itemPath);
      const problem = misfit(item, track);
      if (problem) throw file.refusal([...itemPath, problem.field], problem.cause);
      if (item.id !== undefined && !addNew(ids, item.id)) {
        const cause = `repeats ${JSON.stringify(item.id)}, the id of another item in this sequence`;
        throw file.refusal([...itemPath, 'id'], cause);
      }
      if (takenTimes && !addNew(takenTimes, item.time)) {
        const cause = `is taken: the track is exclusive, and already has a cue at ${formatClock(item.time)}`;
        throw file.refusal([...itemPath, 'time'], cause);
      }
      countItem();
      return item;
    });
    return { ...track, items };
  });
}

/** Returns false if the set already had it. */
function addNew<T>(set: Set<T>, value: T): boolean {
  const { size } = set;
  return set.add(value).size > size;
}
