import type { Note } from '../model/item';
import type { Micros } from '../timeline/time';
import type { NoteDispatch } from './dispatch';
import type { TransportState } from './transportState';

interface Held {
  readonly begun: NoteDispatch;
  /** Its sequence's time less the playhead's, which is 0 unless it is nested. */
  readonly lead: Micros;
  isSounding: boolean;
}

/**
 * The notes under the playhead. The scheduler keeps them open through a pause, as it does any
 * range; this lets them sound only while playing, and gives each `noteOn` one `noteOff`.
 */
export class HeldNotes {
  /** A sequence that is nested twice can hold one note twice. */
  readonly #held = new Map<Note, Held[]>();

  /** Takes a note's start or end from the scheduler, and returns what is to be heard of it. */
  take(dispatch: NoteDispatch, { status, position }: TransportState): NoteDispatch[] {
    const { note } = dispatch;
    if (note.duration === 0) return [dispatch];
    const lead = dispatch.time - position;
    const copies = this.#held.get(note) ?? [];
    if (dispatch.type === 'noteOn') {
      const isSounding = status === 'playing';
      this.#held.set(note, [...copies, { begun: dispatch, lead, isSounding }]);
      return isSounding ? [dispatch] : [];
    }
    const ended = copies.find((copy) => copy.lead === lead) ?? copies[0];
    const others = copies.filter((copy) => copy !== ended);
    if (others.length > 0) this.#held.set(note, others);
    else this.#held.delete(note);
    return ended?.isSounding ? [{ ...dispatch, track: ended.begun.track }] : [];
  }

  /** Silences what sounds if playback has halted, and strikes what is silent if it has set off. */
  follow({ status, position, clockTime }: TransportState): NoteDispatch[] {
    const isPlaying = status === 'playing';
    const changing = [...this.#held.values()].flat().filter((one) => one.isSounding !== isPlaying);
    for (const one of changing) one.isSounding = isPlaying;
    const type = isPlaying ? 'noteOn' : 'noteOff';
    return changing.map(({ begun, lead }) => ({
      ...begun,
      type,
      due: clockTime,
      time: position + lead,
    }));
  }
}
