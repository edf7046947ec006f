import type { Action } from '../../../shared/model/actions';
import type { ActionType } from './ActionType';
import { jump } from './jump';
import { menu } from './menu';
import { midi } from './midi';
import { osc } from './osc';
import { pause } from './pause';
import { play } from './play';
import { question } from './question';
import { show } from './show';
import { signal } from './signal';
import { wait } from './wait';

/** Every type of action, in the order in which they are offered. */
export const actionTypes: { [Type in Action['type']]: ActionType<Action<Type>> } = {
  osc,
  midi,
  play,
  show,
  pause,
  wait,
  signal,
  jump,
  menu,
  question,
};

export function typeOf(action: Action): ActionType<Action> {
  return actionTypes[action.type];
}
