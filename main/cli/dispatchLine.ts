import type { FlowEvent } from '../../shared/flow/ConductorListener';
import { labelOf, type Dispatch } from '../../shared/playback/dispatch';
import { MILLISECOND, toSeconds, type Micros } from '../../shared/timeline/time';
import { flowFields } from './flowFields';

interface Circumstances {
  /** The clock time at which playback began. */
  readonly began: Micros;
  /** A virtual clock gives none. */
  readonly now: Micros | undefined;
  /** The id of the dispatch's sequence, unless that is the one that `play` was given. */
  readonly nested: string | undefined;
}

/** A line of `play`. */
export function dispatchLine(
  event: Dispatch | FlowEvent,
  { began, now, nested }: Circumstances,
): string {
  const line = {
    at: toSeconds(Math.round(event.due - began)),
    time: toSeconds(event.time),
    type: event.type,
    sequence: nested,
    ...(isDispatch(event) ? dispatchFields(event) : flowFields(event)),
    lateMs: now === undefined ? undefined : Math.round(now - event.due) / MILLISECOND,
  };
  return `${JSON.stringify(line)}\n`;
}

function isDispatch(event: Dispatch | FlowEvent): event is Dispatch {
  return 'track' in event || event.type === 'endEvent' || event.type === 'finish';
}

function dispatchFields(dispatch: Dispatch): object {
  const fired = 'cue' in dispatch ? dispatch : undefined;
  const played = 'note' in dispatch ? dispatch : undefined;
  const data = dispatch.type === 'endEvent' ? dispatch.event.data : fired?.cue.data;
  return {
    track: (fired ?? played)?.track,
    pitch: played?.note.pitch,
    velocity: played?.type === 'noteOn' ? played.note.velocity : undefined,
    label: labelOf(dispatch),
    data: data === undefined ? undefined : (JSON.parse(data) as unknown),
    chased: fired?.chased,
  };
}
