import type { Note } from '../../../shared/model/item';
import type { Tally } from '../../../shared/timeline/spanTree';
import type { TimeIndex } from '../../../shared/timeline/TimeIndex';

/** A total is a bit for each of the 128 pitches, in words of 32, and then the highest velocity. */
const PITCH_WORDS = 4;

/** Neighbouring pitches, both ends included. */
export interface PitchRange {
  low: number;
  high: number;
}

const PITCHES_AND_VELOCITY: Tally<Note, number[]> = {
  empty: () => [0, 0, 0, 0, 0],
  addSpan(total, { pitch, velocity }) {
    total[pitch >> 5]! |= 1 << (pitch & 31);
    total[PITCH_WORDS] = Math.max(total[PITCH_WORDS]!, velocity);
  },
  addTotal(total, other) {
    for (let word = 0; word < PITCH_WORDS; word++) total[word]! |= other[word]!;
    total[PITCH_WORDS] = Math.max(total[PITCH_WORDS]!, other[PITCH_WORDS]!);
  },
};

/** From one rank up to, and without, another. `pitches` rise, and `velocity` is the highest. */
export function noteSummary(
  notes: TimeIndex<Note>,
  from?: number,
  to?: number,
): { pitches: PitchRange[]; velocity: number } {
  const total = notes.total(PITCHES_AND_VELOCITY, from, to);
  const pitches: PitchRange[] = [];
  let last: PitchRange | undefined;
  for (let word = 0; word < PITCH_WORDS; word++) {
    // Each turn takes the lowest bit that is set, and clears it.
    for (let bits = total[word]!; bits !== 0; bits &= bits - 1) {
      const pitch = 32 * word + 31 - Math.clz32(bits & -bits);
      if (last?.high === pitch - 1) last.high = pitch;
      else pitches.push((last = { low: pitch, high: pitch }));
    }
  }
  return { pitches, velocity: total[PITCH_WORDS]! };
}

/** Undefined if there are no notes. */
export function pitchRangeOf(notes: TimeIndex<Note>): PitchRange | undefined {
  const { pitches } = noteSummary(notes);
  return pitches[0] && { low: pitches[0].low, high: pitches.at(-1)!.high };
}
