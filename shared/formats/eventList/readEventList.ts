// AudioSequencer's lists: [{ "deltaTime": 500, "event": 1, "note": "3C" }]
import type { ItemFields } from '../../model/item';
import { trackKinds } from '../../model/track';
import { LATEST_TIME, MILLISECOND } from '../../timeline/time';
import type { LooseSequence, LooseTrack, Reading } from '../assembleProject';
import type { JsonFile } from '../json/JsonFile';
import { isJsonObject } from '../json/jsonValues';
import type { Path } from '../json/locate';
import { nameAfterFile } from '../nameAfterFile';
import { pairNotes, type NoteEdge } from '../noteStreams/pairNotes';
import { sequenceUntil } from '../noteStreams/sequenceUntil';
import { EVENT_CODES, eventCodeOf, pitchOf } from './eventCodes';

/** The names, in lower case, under which each field is looked for. */
const FIELDS = {
  deltaTime: ['deltatime', 'delta_time', 'delta'],
  event: ['event', 'type', 'code'],
  note: ['note', 'pitch', 'notenumber'],
  velocity: ['velocity'],
  label: ['label', 'text', 'name'],
};

type Field = keyof typeof FIELDS;

export function isEventList({ root }: JsonFile): boolean {
  return typeof root.format !== 'string' && [root, ...Object.values(root)].some(holdsEvents);
}

/** A bare list or `events` is named after the file. Any other list is a song with its own name. */
export function readEventList(file: JsonFile, fileName: string): Reading {
  file.checkStructure();
  const name = nameAfterFile(fileName);
  const sequences = holdsEvents(file.root)
    ? [readSong(file, name, file.root, [])]
    : Object.entries(file.root).flatMap(([key, value]) => {
        if (holdsEvents(value))
          return readSong(file, /^events$/i.test(key) ? name : key, value, [key]);
        file.warn([key], 'is not a list of events, and is left out');
        return [];
      });
  return { sequences, warnings: file.warnings };
}

function holdsEvents(value: unknown): value is unknown[] {
  const isEvent = (one: unknown): boolean =>
    isJsonObject(one) && Object.keys(one).some((key) => fieldCalled(key) === 'deltaTime');
  return Array.isArray(value) && value.some(isEvent);
}

function readSong(file: JsonFile, name: string, events: unknown[], path: Path): LooseSequence {
  const edges: NoteEdge[] = [];
  const cues: ItemFields<'cues'>[] = [];
  let milliseconds = 0;
  let time = 0;
  for (const [place, event] of events.entries()) {
    const here = [...path, place];
    const fields = fieldsOf(file, event, here);
    const refuse = (field: Field, cause: string): never => {
      throw file.refusal([...here, field], cause);
    };
    const delta = numberOf(fields.deltaTime);
    if (!(delta >= 0)) refuse('deltaTime', 'must be a number of milliseconds, from 0 up');
    milliseconds += delta;
    time = Math.round(milliseconds * MILLISECOND);
    if (time > LATEST_TIME) refuse('deltaTime', 'makes the list longer than a sequence can be');

    const code =
      eventCodeOf(fields.event) ??
      refuse('event', 'must be 1 (note on), 2 (note off), 3 (cue point) or 4 (end of track)');
    if (code === EVENT_CODES.endOfTrack) {
      if (place + 1 < events.length) file.warn(here, 'ends the track, so what follows is left out');
      break;
    }
    if (code === EVENT_CODES.cuePoint) {
      const label = fields.label ?? fields.note ?? '';
      cues.push({
        time,
        duration: 0,
        label: typeof label === 'string' ? label : JSON.stringify(label),
      });
      continue;
    }
    const pitch =
      pitchOf(fields.note) ?? refuse('note', 'must be a note such as "3C#" or "C#3", or 0 to 127');
    const velocity =
      code === EVENT_CODES.noteOn
        ? numberOf(fields.velocity ?? trackKinds.notes.blank.velocity)
        : 0;
    if (!Number.isInteger(velocity) || velocity < 0 || velocity > 127) {
      refuse('velocity', 'must be a whole number from 0 to 127');
    }
    edges.push({ time, pitch, velocity, place });
  }

  const notes = pairNotes(edges, time, (place, cause) => file.warn([...path, place], cause));
  const tracks: LooseTrack[] = [
    { ...trackKinds.cues.settings.parse({ kind: 'cues', name: 'Cue points' }), items: cues },
    { ...trackKinds.notes.settings.parse({ kind: 'notes', name: 'Notes' }), items: notes },
  ];
  return sequenceUntil(
    time,
    tracks.filter(({ items }) => items.length > 0),
    { name },
  );
}

function fieldsOf(file: JsonFile, event: unknown, path: Path): Partial<Record<Field, unknown>> {
  if (!isJsonObject(event)) {
    throw file.refusal(path, 'must be an event, such as { "deltaTime": 0, "event": 3 }');
  }
  const fields: Partial<Record<Field, unknown>> = {};
  for (const [key, value] of Object.entries(event)) {
    const field = fieldCalled(key);
    if (field && !(field in fields)) fields[field] = value;
    else file.warn([...path, key], 'is not a field of an event, and is left out');
  }
  return fields;
}

function fieldCalled(key: string): Field | undefined {
  return (Object.keys(FIELDS) as Field[]).find((field) =>
    FIELDS[field].includes(key.toLowerCase()),
  );
}

function numberOf(given: unknown): number {
  if (typeof given === 'number') return given;
  return typeof given === 'string' && /^\d+(\.\d+)?$/.test(given) ? Number(given) : NaN;
}
