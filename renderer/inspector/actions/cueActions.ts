import { dequal } from 'dequal/lite';
import type { Action } from '../../../shared/model/actions';
import type { Cue } from '../../../shared/model/item';
import type { Micros } from '../../../shared/timeline/time';
import type { CardList, Source } from '../Sheet';
import { typeOf } from '.';
import { actionList } from './actionList';

/**
 * The actions that the cues share. A point takes the length that its actions ask for, and a cue
 * keeps to that length until it is given another.
 */
export function cueActions(source: Source, cues: readonly Cue[]): CardList {
  const current = cues[0]!.actions ?? [];
  const lengthOf = (actions: readonly Action[]): Micros =>
    Math.max(0, ...actions.map((action) => typeOf(action).length?.(action, source) ?? 0));

  const holder = cues.some(({ duration }) => duration > 0) ? 'range' : 'point';
  const list = actionList(source, holder, current, (actions) => {
    const [old, wanted] = [lengthOf(current), lengthOf(actions)];
    const items = cues.map(({ key, duration }) => ({
      item: key,
      changes: {
        actions: actions.length > 0 ? actions : undefined,
        duration: ((duration === 0 || duration === old) && wanted) || duration,
      },
    }));
    return { type: 'changeEachItem', items };
  });
  if (cues.every((cue) => dequal(cue.actions ?? [], current))) return list;
  return { ...list, additions: [], cards: [], note: 'These cues have different actions.' };
}
