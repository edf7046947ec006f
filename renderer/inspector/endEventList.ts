import type { Command } from '../../shared/document/commands';
import type { EndEvent } from '../../shared/model/sequence';
import { actionList } from './actions/actionList';
import { cardsOf } from './cardsOf';
import { dataText, readData } from './dataText';
import type { CardList, Source } from './Sheet';
import { withField } from './withField';

export function endEventList(
  source: Source,
  events: readonly EndEvent[],
  change: (events: EndEvent[]) => Command,
): CardList {
  return {
    title: 'End events',
    noun: 'end event',
    note: events.length === 0 ? 'None. They fire once, after the last pass.' : undefined,
    additions: [{ label: 'End event', command: () => change([...events, { label: '' }]) }],
    cards: cardsOf(events, change, (event, replace, place) => ({
      title: `End event ${place + 1}`,
      properties: [
        {
          control: 'text',
          label: 'Label',
          value: event.label,
          command: (label) => replace({ ...event, label }),
        },
        {
          control: 'json',
          label: 'Data',
          value: event.data === undefined ? '' : dataText(event.data),
          placeholder: 'Any JSON',
          command: (text) => replace(withField(event, 'data', readData(text))),
        },
      ],
      lists: [
        actionList(source, 'endEvent', event.actions ?? [], (actions) =>
          replace(withField(event, 'actions', actions.length > 0 ? actions : undefined)),
        ),
      ],
    })),
  };
}
