import type { Action } from '../../model/actions';
import type { EndEvent } from '../../model/sequence';
import { BRIEF_NOTE } from '../../outputs/Messages';
import type { Micros } from '../../timeline/time';
import { setUpLabel } from './controllers';
import type { TimedMessage } from './curveMessages';
import { channelMessage, metaMessage } from './midiBytes';
import { CUE_TRACKS, META, STATUS } from './midiCodes';

/** A cue or an end event, as it fires, begins or ends. */
export interface Firing {
  readonly type: 'cue' | 'begin' | 'end';
  readonly due: Micros;
  readonly track: string;
  readonly cue: EndEvent;
}

export function markerOf({ type, due, track, cue }: Firing): TimedMessage | undefined {
  if (type === 'end' || (cue.actions && cue.label === setUpLabel(cue.actions))) return undefined;
  const meta = [...CUE_TRACKS].find(([, name]) => name === track)?.[0] ?? META.marker;
  return { time: due, bytes: metaMessage(meta, cue.label) };
}

/** What playback would send: a range holds the notes that it begins, and others are brief. */
export function actionMessages({ type, due }: Firing, action: Action<'midi'>): TimedMessage[] {
  const { message, channel, number, value, when } = action;
  const at = (time: Micros, status: number, ...data: number[]): TimedMessage => ({
    time,
    bytes: channelMessage(status, channel, number, ...data),
  });
  if (message === 'note' && when === 'begin' && type !== 'cue') {
    return [type === 'begin' ? at(due, STATUS.noteOn, value) : at(due, STATUS.noteOff, 0)];
  }
  if (type !== 'cue' && type !== when) return [];
  if (message === 'program') return [at(due, STATUS.program)];
  if (message === 'control') return [at(due, STATUS.control, value)];
  return [at(due, STATUS.noteOn, value), at(due + BRIEF_NOTE, STATUS.noteOff, 0)];
}
