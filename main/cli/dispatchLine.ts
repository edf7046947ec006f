import { labelOf, type Dispatch } from '../../shared/playback/dispatch';
import { MILLISECOND, toSeconds, type Micros } from '../../shared/timeline/time';

interface Circumstances {
  /** The clock time at which playback began. */
  readonly began: Micros;
  /** A virtual clock gives none. */
  readonly now: Micros | undefined;
  /** The id of the dispatch's sequence, unless that is the one being played. */
  readonly nested: string | undefined;
}

/** A line of `play`. */
export function dispatchLine(dispatch: Dispatch, { began, now, nested }: Circumstances): string {
  const fired = 'cue' in dispatch ? dispatch : undefined;
  const played = 'note' in dispatch ? dispatch : undefined;
  const data = dispatch.type === 'endEvent' ? dispatch.event.data : fired?.cue.data;
  const line = {
    at: toSeconds(Math.round(dispatch.due - began)),
    time: toSeconds(dispatch.time),
    type: dispatch.type,
    sequence: nested,
    track: (fired ?? played)?.track,
    pitch: played?.note.pitch,
    velocity: played?.type === 'noteOn' ? played.note.velocity : undefined,
    label: labelOf(dispatch),
    data: data === undefined ? undefined : (JSON.parse(data) as unknown),
    chased: fired?.chased,
    lateMs: now === undefined ? undefined : Math.round(now - dispatch.due) / MILLISECOND,
  };
  return `${JSON.stringify(line)}\n`;
}
