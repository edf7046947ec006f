import type { Item, ItemKey } from '../model/item';
import type { OutputId } from '../model/output';
import type { Tone } from './Connection';

export interface OutgoingNote extends Tone {
  readonly output: OutputId;
}

interface Hold {
  readonly item: Item;
  readonly notes: readonly OutgoingNote[];
  /** Empty while the notes are not sounding. */
  ends: (() => void)[];
}

/** The notes that open items hold: those of note tracks, and the note actions of ranges. */
export class OutgoingNotes {
  readonly #start: (note: OutgoingNote) => () => void;
  /** An item has several holds where its sequence is nested more than once. */
  readonly #holds = new Map<ItemKey, Hold[]>();
  #isPlaying = false;

  /** `start` sounds a note, and returns a function that ends it. */
  constructor(start: (note: OutgoingNote) => () => void) {
    this.#start = start;
  }

  /** A cue's notes wait for playback: a seek opens its range even while paused. */
  begin(item: Item, notes: readonly OutgoingNote[]): void {
    if (notes.length === 0) return;
    const sounds = this.#isPlaying || item.kind === 'notes';
    const hold = { item, notes, ends: sounds ? notes.map(this.#start) : [] };
    this.#holds.set(item.key, [...(this.#holds.get(item.key) ?? []), hold]);
  }

  end({ key }: Item): void {
    const hold = this.#holds.get(key)?.[0];
    if (hold) this.#drop(hold);
  }

  /** A pause leaves ranges open, so it is here that their notes are silenced and struck again. */
  setPlaying(isPlaying: boolean): void {
    if (isPlaying === this.#isPlaying) return;
    this.#isPlaying = isPlaying;
    for (const hold of this.#all.filter(({ item }) => item.kind === 'cues')) {
      silence(hold);
      if (isPlaying) hold.ends = hold.notes.map(this.#start);
    }
  }

  /** Ends these notes early and for good. */
  dropWhere(isOver: (item: Item, notes: readonly OutgoingNote[]) => boolean): void {
    for (const hold of this.#all) if (isOver(hold.item, hold.notes)) this.#drop(hold);
  }

  get #all(): Hold[] {
    return [...this.#holds.values()].flat();
  }

  #drop(hold: Hold): void {
    silence(hold);
    const { key } = hold.item;
    const others = this.#holds.get(key)!.filter((other) => other !== hold);
    if (others.length > 0) this.#holds.set(key, others);
    else this.#holds.delete(key);
  }
}

function silence(hold: Hold): void {
  for (const end of hold.ends.splice(0)) end();
}
