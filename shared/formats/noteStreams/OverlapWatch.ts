import type { Note } from '../../model/item';
import type { NoteDispatch } from '../../playback/dispatch';

/** Notices a note inside another of its pitch: note-offs cannot say which of the two they end. */
export class OverlapWatch {
  readonly #sounding = new Map<number, Note[]>();

  /** Returns the warning, if this note ends before one that began earlier. */
  see({ type, note, track }: NoteDispatch): string | undefined {
    const sounding = this.#sounding.get(note.pitch) ?? [];
    this.#sounding.set(note.pitch, sounding);
    if (type === 'noteOn') return void sounding.push(note);
    const place = sounding.indexOf(note);
    const first = sounding[0]!;
    sounding.splice(place, 1);
    if (place === 0 || first.time + first.duration === note.time + note.duration) return undefined;
    return `“${track}” has a note inside another of the same pitch. Read back, they swap ends.`;
  }
}
