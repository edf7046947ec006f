// Where jumps, menus and questions lead. Unlike nesting, these may go in circles, or to nothing.
import { actionsOf, type Action } from './actions';
import type { Target } from './flow';
import type { SequenceId } from './sequence';

/** Each target of an action, with the path to it from that action. */
export function targetsIn(action: Action): { target: Target; path: (string | number)[] }[] {
  switch (action.type) {
    case 'jump':
      return [{ target: action, path: [] }];
    case 'menu':
      return action.destinations.map((target, at) => ({ target, path: ['destinations', at] }));
    case 'question':
      return (['ifRight', 'ifWrong'] as const).flatMap((name) =>
        action[name] ? { target: action[name], path: [name] } : [],
      );
    default:
      return [];
  }
}

export function targetsOf(holder: object): Target[] {
  return actionsOf(holder).flatMap((action) => targetsIn(action).map(({ target }) => target));
}

/** The cue or end event, with whatever led to one sequence leading to another. */
export function retargeted<Holder extends object>(
  holder: Holder,
  from: SequenceId,
  to: SequenceId,
): Holder {
  if (!targetsOf(holder).some(({ sequence }) => sequence === from)) return holder;
  const moved = <T extends Target>(target: T): T =>
    target.sequence === from ? { ...target, sequence: to } : target;
  const actions = actionsOf(holder).map((action): Action => {
    if (action.type === 'jump') return moved(action);
    if (action.type === 'menu') return { ...action, destinations: action.destinations.map(moved) };
    if (action.type !== 'question') return action;
    const { ifRight, ifWrong } = action;
    return {
      ...action,
      ...(ifRight && { ifRight: moved(ifRight) }),
      ...(ifWrong && { ifWrong: moved(ifWrong) }),
    };
  });
  return { ...holder, actions };
}
