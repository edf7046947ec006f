import type { Action } from '../../../shared/model/actions';
import type { ActionType } from './ActionType';

export const pause: ActionType<Action<'pause'>> = {
  title: 'Pause',
  note: 'Holds the playhead here until GO.',
  create: () => ({ action: { type: 'pause' } }),
  properties: () => [],
  summary: () => 'Pause until GO',
};
