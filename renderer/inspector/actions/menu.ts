import type { Command } from '../../../shared/document/commands';
import { counted } from '../../../shared/wording/counted';
import type { Action } from '../../../shared/model/actions';
import { Refusal } from '../../../shared/model/Refusal';
import { titleOf } from '../../../shared/model/sequence';
import { cardsOf } from '../cardsOf';
import type { Source } from '../Sheet';
import type { ActionType } from './ActionType';
import { missingRemark, sequenceProperty } from './target';

type Destination = Action<'menu'>['destinations'][number];

export const menu: ActionType<Action<'menu'>> = {
  title: 'Menu',
  create: () => ({ action: { type: 'menu', title: '', destinations: [] } }),
  properties: (action, replace) => [
    {
      control: 'text',
      label: 'Title',
      value: action.title,
      command: (title) => replace({ ...action, title }),
    },
  ],
  lists(action, replaceMenu, source) {
    const all = action.destinations;
    const change = (destinations: Destination[]): Command =>
      replaceMenu({ ...action, destinations });
    const add = (): Command => change([...all, nextDestination(source, all)]);
    const cards = cardsOf(all, change, (destination, replace, place) => {
      const sequence = source.index.sequence(destination.sequence);
      return {
        title: `Destination ${place + 1}`,
        properties: [
          {
            control: 'text',
            label: 'Title',
            value: destination.title,
            placeholder: sequence && titleOf(sequence),
            command: (title) => replace({ ...destination, title }),
          },
          sequenceProperty(source, 'Sequence', destination.sequence, (id) =>
            replace({ ...destination, sequence: id }),
          ),
        ],
      };
    });
    const additions = [{ label: 'Destination', command: add }];
    return [{ title: 'Destinations', noun: 'destination', additions, cards }];
  },
  summary: ({ title, destinations }, source) =>
    `Menu${title && ` “${title}”`} of ${counted(destinations.length, 'destination')}${missingRemark(source, destinations)}`,
};

/** The first other sequence that the menu does not list yet, if there is one. */
function nextDestination({ index, sequence }: Source, listed: readonly Destination[]): Destination {
  const others = index.project.sequences.filter(({ id }) => id !== sequence.id);
  const next = others.find(({ id }) => listed.every((one) => one.sequence !== id)) ?? others[0];
  if (!next) throw new Refusal('A menu leads to other sequences. Add one first.');
  return { title: '', sequence: next.id };
}
