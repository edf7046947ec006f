import type { ProjectIndex } from '../document/ProjectIndex';
import type { Cue, Item, Note } from '../model/item';
import type { EndEvent, SequenceId } from '../model/sequence';
import type { Micros } from '../timeline/time';
import type { ItemEvent, ScoreEvent } from './score';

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

export interface NoteDispatch extends Timing {
  readonly type: 'noteOn' | 'noteOff';
  /** The track's name. */
  readonly track: string;
  /** A `noteOff` carries the note as it was at its `noteOn`. */
  readonly note: Note;
}

/** Something that playback did, in the model's words. */
export type Dispatch =
  | CueDispatch
  | NoteDispatch
  | (Timing & { readonly type: 'endEvent'; readonly event: EndEvent })
  | (Timing & { readonly type: 'finish' });

export function dispatchesOf(
  event: ScoreEvent<Item>,
  due: Micros,
  index: ProjectIndex,
): Dispatch[] {
  const timing = { due, sequence: event.score.id, time: event.time };
  switch (event.type) {
    case 'finish':
      return [{ type: 'finish', ...timing }];
    case 'complete': {
      const endEvents = index.sequence(event.score.id)?.endEvents ?? [];
      return endEvents.map((endEvent) => ({ type: 'endEvent', ...timing, event: endEvent }));
    }
    default:
      return itemDispatches(event, { ...timing, track: event.lane.name });
  }
}

const NOTE_TYPES = {
  begin: ['noteOn'],
  end: ['noteOff'],
  point: ['noteOn', 'noteOff'],
  chase: [],
  reach: [],
} as const;

function itemDispatches(
  { type, item }: ItemEvent<Item>,
  place: Timing & { track: string },
): Dispatch[] {
  if (item.kind === 'notes')
    return NOTE_TYPES[type].map((one) => ({ type: one, ...place, note: item }));
  if (item.kind !== 'cues' || type === 'reach') return [];
  if (type === 'chase') return [{ type: 'cue', ...place, cue: item, chased: true }];
  return [{ type: type === 'point' ? 'cue' : type, ...place, cue: item }];
}

export function labelOf(dispatch: Dispatch): string | undefined {
  if (dispatch.type === 'endEvent') return dispatch.event.label;
  return 'cue' in dispatch ? dispatch.cue.label : undefined;
}
