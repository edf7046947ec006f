import type { Note } from '../../../shared/model/item';
import { trackKinds } from '../../../shared/model/track';
import { clamp } from '../../../shared/timeline/time';
import type { TimeIndex } from '../../../shared/timeline/TimeIndex';
import { PITCHES } from '../../editor/noteEdits';
import { pitchName } from '../../editor/pitchText';
import { noteAt } from '../notes/noteAt';
import { pitchRangeOf } from '../notes/noteSummary';
import { paintNotes } from '../notes/paintNotes';
import { pitchAxis } from '../notes/pitchAxis';
import type { Lane, LaneKind } from './LaneKind';

export const noteLane: LaneKind<'notes'> = {
  paint: paintNotes,
  hitTest: noteAt,

  itemsInBox(lane, { from, to, top, bottom }) {
    const axis = pitchAxis(lane);
    const half = axis.keyHeight / 2;
    return lane.items
      .touching(from, to)
      .filter(({ pitch }) => axis.yOf(pitch) + half > top && axis.yOf(pitch) - half < bottom);
  },

  newFields: (lane, time, duration, y) => ({
    ...trackKinds.notes.blank,
    time,
    duration,
    pitch: pitchAxis(lane).pitchAt(y),
  }),

  vertical: {
    liftsAsOne: true,
    lift(lane, pixels) {
      const semitones = withinPitches(lane, Math.round(pixels / pitchAxis(lane).keyHeight));
      return ({ pitch }) => ({ pitch: pitch + semitones });
    },
    describe: (_, { pitch }) => pitchName(pitch),
  },
};

/** As much of the interval as every selected note has room for, so that chords keep their shape. */
function withinPitches({ source }: Lane<'notes'>, semitones: number): number {
  return [...source.selected.values()]
    .filter((items): items is TimeIndex<Note> => items.atRank(0)?.kind === 'notes')
    .flatMap((notes) => pitchRangeOf(notes) ?? [])
    .reduce(
      (interval, { low, high }) => clamp(interval, PITCHES.lowest - low, PITCHES.highest - high),
      semitones,
    );
}
