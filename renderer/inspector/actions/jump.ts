import type { Command } from '../../../shared/document/commands';
import type { Action } from '../../../shared/model/actions';
import type { Target } from '../../../shared/model/flow';
import type { ActionType } from './ActionType';
import { targetCueProperties, sequenceProperty, startOf, targetText } from './target';

export const jump: ActionType<Action<'jump'>> = {
  title: 'Jump',
  create: () => ({ action: { type: 'jump' } }),
  properties(action, replace, source) {
    const change = (target: Target): Command => replace({ type: 'jump', ...target });
    return [
      sequenceProperty(source, 'Sequence', action.sequence ?? source.sequence.id, (id) =>
        change(startOf(source, id)),
      ),
      ...targetCueProperties(source, 'Cue', action, change),
    ];
  },
  summary: (action, source) => `Jump to ${targetText(source, action)}`,
};
