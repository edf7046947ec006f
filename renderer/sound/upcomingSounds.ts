import { positionAt } from '../../shared/playback/transportState';
import { SECOND, type Micros } from '../../shared/timeline/time';
import { soundsAhead, type Show, type Sounding } from './soundsAhead';

/** How far ahead to look, on the clock, from the playhead and from where a fresh start would be. */
const FROM_PLAYHEAD: Micros = 2.5 * SECOND;
const FROM_START: Micros = SECOND;

/** What may be wanted at short notice: ahead of the playhead, and at the start or the loop's. */
export function upcomingSounds({ index, state }: Show, now: Micros): Sounding[] {
  const loopRange = state.looping ? index.sequence(state.sequence)?.loopRange : undefined;
  const playingFrom = (position: Micros, pass: number, length: Micros): Sounding[] =>
    soundsAhead(
      {
        index,
        state: { ...state, status: 'playing', position, pass, clockTime: 0, limit: Infinity },
      },
      { from: 0, to: length },
    ).map((sound) => ({ ...sound, end: Math.min(sound.end, length) }));
  return [
    ...playingFrom(positionAt(state, now), state.pass, FROM_PLAYHEAD),
    ...playingFrom(loopRange?.from ?? 0, 0, FROM_START),
  ];
}
