import type { Command } from '../../../shared/document/commands';
import type { Action } from '../../../shared/model/actions';
import { cardsOf } from '../cardsOf';
import type { CardList, Source } from '../Sheet';
import { actionTypes, typeOf } from '.';

/** The cards for a list of actions, whatever it is that holds them. */
export function actionList(
  source: Source,
  actions: readonly Action[],
  change: (actions: Action[]) => Command,
): CardList {
  return {
    title: 'Actions',
    noun: 'action',
    hasMenu: true,
    additions: Object.values(actionTypes).map((type) => ({
      label: type.title,
      command: () => change([...actions, type.create(source)]),
    })),
    cards: cardsOf(actions, change, (action, replace) => {
      const type = typeOf(action);
      const { title, button } = type;
      return {
        title,
        properties: type.properties(action, replace, source),
        button: button && { label: button.label, press: (editor) => button.press(action, editor) },
      };
    }),
  };
}
