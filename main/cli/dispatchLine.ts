import { labelOf, type Dispatch } from '../../shared/playback/dispatch';
import { MILLISECOND, toSeconds, type Micros } from '../../shared/timeline/time';

/** A line of `play`. `began` and `now` are clock times; a virtual clock gives no `now`. */
export function dispatchLine(dispatch: Dispatch, began: Micros, now?: Micros): string {
  const fired = 'cue' in dispatch ? dispatch : undefined;
  const data = dispatch.type === 'endEvent' ? dispatch.event.data : fired?.cue.data;
  const line = {
    at: toSeconds(Math.round(dispatch.due - began)),
    time: toSeconds(dispatch.time),
    type: dispatch.type,
    track: fired?.track,
    label: labelOf(dispatch),
    data: data === undefined ? undefined : (JSON.parse(data) as unknown),
    chased: fired?.chased,
    lateMs: now === undefined ? undefined : Math.round(now - dispatch.due) / MILLISECOND,
  };
  return `${JSON.stringify(line)}\n`;
}
