import type { Command } from '../../../shared/document/commands';
import type { Action } from '../../../shared/model/actions';
import { cardsOf } from '../cardsOf';
import type { CardList, Source } from '../Sheet';
import { actionTypes, typeOf } from '.';

/** The cards for a list of actions. An end event cannot hold those that take time. */
export function actionList(
  source: Source,
  holder: 'point' | 'range' | 'endEvent',
  actions: readonly Action[],
  change: (actions: Action[]) => Command,
): CardList {
  const offered = Object.entries(actionTypes).filter(
    ([name]) => holder !== 'endEvent' || (name !== 'play' && name !== 'show'),
  );
  return {
    title: 'Actions',
    noun: 'action',
    hasMenu: true,
    note: actions.length === 0 ? 'None. Click + to send, show or play something.' : undefined,
    additions: offered.map(([, type]) => ({
      label: type.title,
      command: () => {
        const { action, withOutput } = type.create(source);
        return { ...change([...actions, action]), withOutput };
      },
    })),
    cards: cardsOf(actions, change, (action, replace) => {
      const type = typeOf(action);
      const { title, note, button } = type;
      return {
        title,
        note,
        lists: type.lists?.(action, replace, source),
        properties: type.properties(action, replace, source, holder === 'range'),
        button: button && { label: button.label, press: (editor) => button.press(action, editor) },
      };
    }),
  };
}
