import type { ProjectIndex } from '../../../shared/document/ProjectIndex';
import type { Note } from '../../../shared/model/item';
import type { TimeIndex } from '../../../shared/timeline/TimeIndex';

/** A node is a bit for each of the 128 pitches, and then its highest velocity. */
const PITCH_WORDS = 4;
const NODE = PITCH_WORDS + 1;

/** Neighbouring pitches, both ends included. */
export interface PitchRange {
  low: number;
  high: number;
}

const built = new WeakMap<TimeIndex<Note>, { of: object; summary: NoteSummary }>();

/** Tells which pitches a run of notes holds, in a time that follows the logarithm of its length. */
export class NoteSummary {
  /** Undefined if there are no notes. */
  readonly range: PitchRange | undefined;
  readonly #size: number;
  /** A binary tree: node n sums up 2n and 2n + 1, and the notes are the nodes from `#size` on. */
  readonly #nodes: Int32Array;

  /** Built once after each edit, and only for the tracks that are drawn. */
  static of(notes: TimeIndex<Note>, { project }: ProjectIndex): NoteSummary {
    const known = built.get(notes);
    if (known?.of === project.items) return known.summary;
    const summary = new NoteSummary(notes.slice());
    built.set(notes, { of: project.items, summary });
    return summary;
  }

  private constructor(notes: readonly Note[]) {
    const size = (this.#size = notes.length);
    const nodes = (this.#nodes = new Int32Array(2 * size * NODE));
    notes.forEach(({ pitch, velocity }, rank) => {
      nodes[(size + rank) * NODE + (pitch >> 5)] = 1 << (pitch & 31);
      nodes[(size + rank) * NODE + PITCH_WORDS] = velocity;
    });
    for (let node = 2 * size - 1; node > 1; node--) this.#merge(node, nodes, (node >> 1) * NODE);
    const { pitches } = this.between(0, size);
    this.range = pitches[0] && { low: pitches[0].low, high: pitches.at(-1)!.high };
  }

  /** From one rank up to, and without, another. `pitches` rise, and `velocity` is the highest. */
  between(from: number, to: number): { pitches: PitchRange[]; velocity: number } {
    const sum = new Int32Array(NODE);
    for (let left = from + this.#size, right = to + this.#size; left < right;) {
      if (left & 1) this.#merge(left++, sum, 0);
      if (right & 1) this.#merge(--right, sum, 0);
      left >>= 1;
      right >>= 1;
    }
    const pitches: PitchRange[] = [];
    for (let pitch = 0; pitch < 32 * PITCH_WORDS; pitch++) {
      if ((sum[pitch >> 5]! & (1 << (pitch & 31))) === 0) continue;
      const last = pitches.at(-1);
      if (last?.high === pitch - 1) last.high = pitch;
      else pitches.push({ low: pitch, high: pitch });
    }
    return { pitches, velocity: sum[PITCH_WORDS]! };
  }

  #merge(node: number, into: Int32Array, at: number): void {
    const from = node * NODE;
    for (let word = 0; word < PITCH_WORDS; word++) into[at + word]! |= this.#nodes[from + word]!;
    into[at + PITCH_WORDS] = Math.max(into[at + PITCH_WORDS]!, this.#nodes[from + PITCH_WORDS]!);
  }
}
