import { clamp } from '../../../shared/timeline/time';
import { PITCHES } from '../../editor/noteEdits';
import { OCTAVE } from '../../editor/pitchText';
import type { Lane } from '../lanes/LaneKind';
import { pitchRangeOf, type PitchRange } from './noteSummary';

/** Pixels. A lane this tall shows its keys. */
const KEYED_HEIGHT = 140;
const COMFORTABLE_KEY = 8;
const INSET = 3;
/** The range's edges move by so many semitones at a time. */
const STRIDE = OCTAVE / 2;
/** What an empty lane is centred on. */
const HOME = 66;

/** Where pitches lie up and down a lane. */
export interface PitchAxis extends Readonly<PitchRange> {
  readonly hasKeys: boolean;
  /** Pixels to a semitone. */
  readonly keyHeight: number;
  /** The middle of its key. A pitch outside the range shows at the edge. */
  yOf(pitch: number): number;
  pitchAt(y: number): number;
}

/**
 * Fits the track's notes. It follows the project and never a preview, so that it holds still under
 * a drag, and a note added within its range never moves it.
 */
export function pitchAxis({ top, height, items }: Lane<'notes'>): PitchAxis {
  const room = height - 1 - 2 * INSET;
  const hasKeys = height >= KEYED_HEIGHT;
  const leastKeys = hasKeys ? strideBelow(room / COMFORTABLE_KEY) : OCTAVE;
  const { low, high } = fitted(pitchRangeOf(items), leastKeys);
  const keyHeight = room / (high - low + 1);
  return {
    low,
    high,
    hasKeys,
    keyHeight,
    yOf: (pitch) => top + INSET + (high - clamp(pitch, low, high) + 0.5) * keyHeight,
    pitchAt: (y) => clamp(high - Math.floor((y - top - INSET) / keyHeight), low, high),
  };
}

/** As near home as holds the notes. */
function fitted(notes: PitchRange | undefined, leastKeys: number): PitchRange {
  const from = notes ? strideBelow(notes.low) : Infinity;
  const to = notes ? strideBelow(notes.high) + STRIDE : -Infinity;
  const keys = Math.max(leastKeys, to - from);
  const low = clamp(strideBelow(HOME - keys / 2), to - keys, from);
  return { low, high: Math.min(PITCHES.highest, low + keys - 1) };
}

function strideBelow(pitch: number): number {
  return Math.floor(pitch / STRIDE) * STRIDE;
}
