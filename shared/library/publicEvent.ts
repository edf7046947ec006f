import { actionSchema } from '../model/actions';
import type { Cue } from '../model/item';
import type { EndEvent, SequenceId } from '../model/sequence';
import type { Dispatch } from '../playback/dispatch';
import { toSeconds } from '../timeline/time';
import type { SequenceEvents } from './SequenceEvents';

type PublicEvent = { [Type in keyof SequenceEvents]: [Type, SequenceEvents[Type]] };

/** A dispatch as the library's users hear it. Each kind of dispatch needs its case here. */
export function publicEvent(
  dispatch: Dispatch,
  decline: (sequence: SequenceId, cue: Cue) => () => void,
): PublicEvent[keyof PublicEvent] | undefined {
  const place = { sequence: dispatch.sequence, time: toSeconds(dispatch.time) };
  switch (dispatch.type) {
    case 'cue':
    case 'begin':
    case 'end': {
      const { type, track, cue } = dispatch;
      const duration = toSeconds(cue.duration);
      const event = { ...place, ...contentOf(cue), id: cue.id, track, duration };
      if (type === 'end') return [type, event];
      const fired = { ...event, decline: () => decline(dispatch.sequence, cue) };
      // Hidden, so that the event can still be cloned and posted.
      return [type, Object.defineProperty(fired, 'decline', { enumerable: false })];
    }
    case 'noteOn':
    case 'noteOff': {
      const { type, track, note } = dispatch;
      const { pitch, velocity } = note;
      return ['note', { ...place, track, on: type === 'noteOn', pitch, velocity }];
    }
    case 'endEvent':
      return ['endEvent', { ...place, ...contentOf(dispatch.event) }];
    case 'finish':
      // The status tells of it.
      return undefined;
    default:
      return dispatch satisfies never;
  }
}

function contentOf({
  label,
  data,
  actions = [],
}: EndEvent): Pick<SequenceEvents['cue'], 'label' | 'data' | 'actions'> {
  return {
    label,
    data: data === undefined ? undefined : JSON.parse(data),
    actions: actions.map((action) => actionSchema.encode(action)),
  };
}
