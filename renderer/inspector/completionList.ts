import type { Command } from '../../shared/document/commands';
import { CRITERIA, type Criterion } from '../../shared/model/flow';
import { unusedName } from '../../shared/model/unusedName';
import { cardsOf } from './cardsOf';
import type { CardList } from './Sheet';
import { signalProperty } from './signalProperty';

const TITLES: Record<(typeof CRITERIA)[number], string> = {
  cues: 'All cues complete',
  narration: 'Narration finished',
  destinations: 'Destinations complete',
  evaluated: 'Answers evaluated',
  correct: 'Answers correct',
};

export function completionList(
  criteria: readonly Criterion[],
  change: (criteria: Criterion[]) => Command,
): CardList {
  const names = criteria.flatMap((one) => (typeof one === 'string' ? [] : one.custom));
  const adds = (label: string, criterion: Criterion): CardList['additions'][number] => ({
    label,
    command: () => change([...criteria, criterion]),
  });
  return {
    title: 'Complete when',
    noun: 'criterion',
    hasMenu: true,
    note: criteria.length === 0 ? 'It has played to its end.' : undefined,
    additions: [
      ...CRITERIA.filter((one) => !criteria.includes(one)).map((one) => adds(TITLES[one], one)),
      adds('Custom signal', { custom: unusedName('done', names) }),
    ],
    cards: cardsOf(criteria, change, (criterion, replace) =>
      typeof criterion === 'string'
        ? { title: TITLES[criterion], properties: [] }
        : {
            title: 'Custom signal',
            properties: [signalProperty(criterion.custom, (custom) => replace({ custom }))],
          },
    ),
  };
}
