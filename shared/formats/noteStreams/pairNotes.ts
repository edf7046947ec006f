import type { ItemFields } from '../../model/item';
import type { Micros } from '../../timeline/time';

export interface NoteEdge {
  readonly time: Micros;
  readonly pitch: number;
  /** 0 for a note-off. */
  readonly velocity: number;
  /** Where it is in its file. */
  readonly place: number;
}

/**
 * Makes notes of one channel's note-ons and note-offs, which are in order of time. Of overlapping
 * notes of one pitch the first to begin is the first to end. Those never ended last until `end`.
 */
export function pairNotes(
  edges: readonly NoteEdge[],
  end: Micros,
  warn: (place: number, cause: string) => void,
): ItemFields<'notes'>[] {
  const notes: ItemFields<'notes'>[] = [];
  const pitches = new Map<number, { struck: number[]; ended: number; surplus: number }>();
  const places: number[] = [];
  for (const { pitch, velocity } of edges) {
    if (!pitches.has(pitch)) pitches.set(pitch, { struck: [], ended: 0, surplus: 0 });
    pitches.get(pitch)!.surplus += velocity > 0 ? 1 : -1;
  }

  for (const { time, pitch, velocity, place } of edges) {
    const key = pitches.get(pitch)!;
    const oldest = (): ItemFields<'notes'> | undefined => notes[key.struck[key.ended] ?? -1];
    const endOldest = (): void => {
      const note = oldest()!;
      note.duration = time - note.time;
      key.ended++;
    };
    if (velocity > 0) {
      key.struck.push(notes.length);
      notes.push({ time, duration: end - time, pitch, velocity });
      places.push(place);
    } else if (oldest()) {
      endOldest();
      // Where note-offs are too few, one ends all that sound, or each later note would run on.
      for (; key.surplus > 0 && (oldest()?.time ?? time) < time; key.surplus--) endOldest();
    } else {
      key.surplus++;
      warn(place, 'ends no note, and is left out');
    }
  }

  for (const { struck, ended } of pitches.values()) {
    for (const at of struck.slice(ended))
      warn(places[at]!, 'is never ended, so it lasts to the end');
  }
  return notes;
}
