import type { Action } from '../../../shared/model/actions';
import type { ActionType } from './ActionType';
import { midi } from './midi';
import { osc } from './osc';
import { play } from './play';

/** Every type of action, in the order in which they are offered. */
export const actionTypes: { [Type in Action['type']]: ActionType<Action<Type>> } = {
  osc,
  midi,
  play,
};

export function typeOf(action: Action): ActionType<Action> {
  return actionTypes[action.type];
}
