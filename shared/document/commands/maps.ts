import { dequal } from 'dequal/lite';
import { z } from 'zod';
import { featuresOf } from '../../map/featuresOf';
import { pitchesFor } from '../../map/mapping';
import { shapeOf } from '../../map/readGeometry';
import { boundsOf } from '../../map/shape';
import { mapSchema, type MapSettings } from '../../model/map';
import { checked } from '../../model/problems';
import { Refusal } from '../../model/Refusal';
import { sequenceSettingsSchema, type Sequence } from '../../model/sequence';
import { endOf } from '../../timeline/span';
import type { Micros } from '../../timeline/time';
import type { Edit } from '../Edit';
import { defineCommand } from './defineCommand';

/** Stretches the features, the loop range and the duration. Other items stay where they are. */
export const changeMapSpeed = defineCommand(
  { sequence: z.string(), speed: mapSchema.shape.speed },
  (edit, { speed, ...input }) => {
    const label = 'Change map speed';
    const sequence = edit.sequence(input.sequence);
    const map = mapOf(sequence);
    if (speed === map.speed) return label;
    const scaled = (time: Micros): Micros => Math.round((time * map.speed) / speed);
    for (const item of featuresOf(edit.before, sequence)) {
      const time = scaled(item.time);
      edit.replace(item, { ...item, time, duration: scaled(endOf(item)) - time });
    }
    const { duration, loopRange } = sequence;
    const changes = {
      map: { ...map, speed },
      ...(duration !== undefined && {
        duration: Math.max(scaled(duration), Math.min(duration, endOfOthers(edit, sequence))),
      }),
      ...(loopRange && { loopRange: { from: scaled(loopRange.from), to: scaled(loopRange.to) } }),
    };
    checked(sequenceSettingsSchema, { ...sequence, tracks: undefined, ...changes }, 'sequence');
    Object.assign(edit.draftOf(sequence), changes);
    return label;
  },
);

/** Gives every feature's note its pitch afresh. Without `pitches`, by latitude alone. */
export const changeMapPitches = defineCommand(
  { sequence: z.string(), pitches: mapSchema.shape.pitches },
  (edit, { pitches, ...input }) => {
    const sequence = edit.sequence(input.sequence);
    const map = checked(mapSchema, { ...mapOf(sequence), pitches }, 'map');
    const placed = featuresOf(edit.before, sequence).flatMap((note) => {
      const shape = shapeOf(note.feature.geometry);
      const bounds = shape && boundsOf([shape]);
      return note.kind === 'notes' && bounds ? { note, south: bounds.south } : [];
    });
    const given = pitchesFor(
      placed.map(({ south }) => south),
      pitches,
    );
    placed.forEach(({ note }, at) => {
      if (note.pitch !== given[at]) edit.replace(note, { ...note, pitch: given[at]! });
    });
    if (!dequal(map, sequence.map)) edit.draftOf(sequence).map = map;
    return 'Change map pitches';
  },
);

function mapOf({ map }: Sequence): MapSettings {
  if (!map) throw new Refusal('This sequence has no map.');
  return map;
}

/** The latest end of any item that is not on the map. */
function endOfOthers({ before }: Edit, { tracks }: Sequence): Micros {
  return tracks
    .flatMap((track) => before.itemsOn(track).slice())
    .reduce((end, item) => ('feature' in item ? end : Math.max(end, endOf(item))), 0);
}
