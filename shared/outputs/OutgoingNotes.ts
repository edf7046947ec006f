import type { Item, ItemKey } from '../model/item';
import type { OutputId } from '../model/output';
import type { Tone } from './Connection';

export interface OutgoingNote extends Tone {
  readonly output: OutputId;
}

/** The notes of one open item. */
interface Chord {
  readonly item: Item;
  readonly notes: readonly OutgoingNote[];
  /** Empty while the notes are not sounding. */
  ends: (() => void)[];
}

/** The notes that open items hold: those of note tracks, and the note actions of ranges. */
export class OutgoingNotes {
  readonly #start: (note: OutgoingNote) => () => void;
  /** An item has several chords where its sequence is nested more than once. */
  readonly #chords = new Map<ItemKey, Chord[]>();
  #isPlaying = false;

  /** `start` sounds a note, and returns a function that ends it. */
  constructor(start: (note: OutgoingNote) => () => void) {
    this.#start = start;
  }

  /** A cue's notes wait for playback: a seek opens its range even while paused. */
  begin(item: Item, notes: readonly OutgoingNote[]): void {
    if (notes.length === 0) return;
    const sounds = this.#isPlaying || item.kind === 'notes';
    const chord = { item, notes, ends: sounds ? notes.map(this.#start) : [] };
    this.#chords.set(item.key, [...(this.#chords.get(item.key) ?? []), chord]);
  }

  end({ key }: Item): void {
    const chord = this.#chords.get(key)?.[0];
    if (chord) this.#drop(chord);
  }

  /** A pause leaves ranges open, so it is here that their notes are silenced and struck again. */
  setPlaying(isPlaying: boolean): void {
    if (isPlaying === this.#isPlaying) return;
    this.#isPlaying = isPlaying;
    for (const chord of this.#all.filter(({ item }) => item.kind === 'cues')) {
      silence(chord);
      if (isPlaying) chord.ends = chord.notes.map(this.#start);
    }
  }

  /** Ends these notes early and for good. */
  dropWhere(isOver: (item: Item, notes: readonly OutgoingNote[]) => boolean): void {
    for (const chord of this.#all) if (isOver(chord.item, chord.notes)) this.#drop(chord);
  }

  get #all(): Chord[] {
    return [...this.#chords.values()].flat();
  }

  #drop(chord: Chord): void {
    silence(chord);
    const { key } = chord.item;
    const others = this.#chords.get(key)!.filter((other) => other !== chord);
    if (others.length > 0) this.#chords.set(key, others);
    else this.#chords.delete(key);
  }
}

function silence(chord: Chord): void {
  for (const end of chord.ends.splice(0)) end();
}
