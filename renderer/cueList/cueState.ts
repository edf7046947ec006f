import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import type { Cue } from '../../shared/model/item';
import type { Sequence } from '../../shared/model/sequence';
import { audibleTracks } from '../../shared/model/track';
import { endOf } from '../../shared/timeline/span';
import { MINUTE, SECOND, type Micros } from '../../shared/timeline/time';
import { formatShortClock } from '../../shared/timeline/timeText';

export type CueState = 'passed' | 'open' | 'next' | 'later';

/** A cue right under the playhead has yet to fire. */
export function cueState(cue: Cue, position: Micros, nextTime: Micros | undefined): CueState {
  if (cue.time >= position) return cue.time === nextTime ? 'next' : 'later';
  return endOf(cue) > position ? 'open' : 'passed';
}

/** When the next cue fires, if one does before the sequence ends or the loop wraps. */
export function nextCueTime(
  index: ProjectIndex,
  sequence: Sequence,
  position: Micros,
  looping: boolean,
): Micros | undefined {
  const time = audibleTracks(sequence.tracks)
    .filter((track) => track.kind === 'cues')
    .reduce(
      (earliest, track) =>
        Math.min(earliest, index.itemsOn(track).firstFrom(position)?.time ?? Infinity),
      Infinity,
    );
  const wrap = looping ? sequence.loopRange?.to : undefined;
  const isReached =
    wrap !== undefined && position < wrap ? time < wrap : time <= index.durationOf(sequence);
  return isReached ? time : undefined;
}

/** "in 3.6 s" or "in 2:05", rounded up so that it never says 0 while there is time left. */
export function countdownText(wait: Micros): string {
  if (wait === 0) return 'at playhead';
  const tenths = Math.ceil(wait / (SECOND / 10));
  if (tenths * (SECOND / 10) < MINUTE) return `in ${(tenths / 10).toFixed(1)} s`;
  return `in ${formatShortClock(Math.ceil(wait / SECOND) * SECOND)}`;
}
