import type { ProjectIndex } from '../../document/ProjectIndex';
import type { Sequence } from '../../model/sequence';
import { MILLISECOND, type Micros } from '../../timeline/time';
import { block } from '../json/jsonWriter';
import { OverlapWatch } from '../noteStreams/OverlapWatch';
import { playThrough } from '../noteStreams/playThrough';
import type { Written } from '../Written';
import { EVENT_CODES, noteNameOf } from './eventCodes';

/** All notes and cues in one list. `velocity` and `label` are extra: AudioSequencer ignores them. */
export function writeEventList(index: ProjectIndex, sequence: Sequence): Written {
  const { dispatches, end, tracks, warnings } = playThrough(index, sequence);
  for (const { kind, name } of tracks) {
    if (kind === 'curve') warnings.add(`“${name}” is left out: it is a curve.`);
  }
  if (tracks.filter(({ kind }) => kind === 'notes').length > 1) {
    warnings.add('An event list has no tracks or channels, so all notes are written together.');
  }

  const lines: string[] = [];
  let now: Micros = 0;
  const add = (time: Micros, event: number, fields: object = {}): void => {
    lines.push(
      JSON.stringify({ deltaTime: (time - now) / MILLISECOND, event, note: null, ...fields }),
    );
    now = time;
  };
  const overlaps = new OverlapWatch();
  for (const dispatch of dispatches) {
    if ('note' in dispatch) {
      const { type, due, note } = dispatch;
      const velocity = type === 'noteOn' ? note.velocity : undefined;
      add(due, EVENT_CODES[type], { note: noteNameOf(note.pitch), velocity });
      const overlap = overlaps.see(dispatch);
      if (overlap) warnings.add(overlap);
    } else if (dispatch.type !== 'finish' && dispatch.type !== 'end') {
      const { label, data, actions = [] } = 'cue' in dispatch ? dispatch.cue : dispatch.event;
      add(dispatch.due, EVENT_CODES.cuePoint, { label: label || undefined });
      if (dispatch.type === 'begin') warnings.add('Ranges are marked only at their starts.');
      if (data !== undefined || actions.some(({ type }) => type !== 'play')) {
        warnings.add('The data and actions of cues are left out.');
      }
    }
  }
  add(end, EVENT_CODES.endOfTrack);
  return { contents: `${block('[]', lines, 0)}\n`, warnings: [...warnings] };
}
