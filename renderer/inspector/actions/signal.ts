import type { Action } from '../../../shared/model/actions';
import { signalProperty } from '../signalProperty';
import type { ActionType } from './ActionType';

export const signal: ActionType<Action<'signal'>> = {
  title: 'Signal',
  create: () => ({ action: { type: 'signal', signal: 'continue' } }),
  properties: (action, replace) => [
    signalProperty(action.signal, (name) => replace({ ...action, signal: name })),
  ],
  summary: (action) => `Signal “${action.signal}”`,
};
