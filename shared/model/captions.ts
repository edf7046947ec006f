import type { Action } from './actions';
import type { Cue } from './item';

/** The cue's actions for when it takes this label: a show that repeated the old one follows. */
export function actionsRelabelled(cue: Cue, label: string): Action[] | undefined {
  return cue.actions?.map((action) => {
    if (action.type !== 'show' || action.text !== cue.label) return action;
    // An image on a cue that had no label is not asking for words.
    return action.text || (action.style === 'caption' && !action.image)
      ? { ...action, text: label }
      : action;
  });
}
