import type { ProjectIndex } from '../document/ProjectIndex';
import type { Cue } from '../model/item';
import type { EndEvent, SequenceId } from '../model/sequence';
import type { Micros } from '../timeline/time';
import type { ScoreEvent } from './score';

interface Timing {
  /** The clock time at which it was due. */
  readonly due: Micros;
  readonly sequence: SequenceId;
  /** Its place in that sequence. */
  readonly time: Micros;
}

export interface CueDispatch extends Timing {
  readonly type: 'cue' | 'begin' | 'end';
  /** The track's name. */
  readonly track: string;
  readonly cue: Cue;
  /** Resent by a seek on a `chase` track. */
  readonly chased?: true;
}

/** Something that playback did, in the model's words. */
export type Dispatch =
  | CueDispatch
  | (Timing & { readonly type: 'endEvent'; readonly event: EndEvent })
  | (Timing & { readonly type: 'finish' });

export function dispatchesOf(event: ScoreEvent<Cue>, due: Micros, index: ProjectIndex): Dispatch[] {
  const timing = { due, sequence: event.score.id, time: event.time };
  switch (event.type) {
    case 'finish':
      return [{ type: 'finish', ...timing }];
    case 'complete': {
      const endEvents = index.sequence(event.score.id)?.endEvents ?? [];
      return endEvents.map((endEvent) => ({ type: 'endEvent', ...timing, event: endEvent }));
    }
    case 'chase':
      return [{ type: 'cue', ...timing, track: event.lane.name, cue: event.item, chased: true }];
    default: {
      const type = event.type === 'point' ? 'cue' : event.type;
      return [{ type, ...timing, track: event.lane.name, cue: event.item }];
    }
  }
}

export function labelOf(dispatch: Dispatch): string | undefined {
  if (dispatch.type === 'finish') return undefined;
  return dispatch.type === 'endEvent' ? dispatch.event.label : dispatch.cue.label;
}
