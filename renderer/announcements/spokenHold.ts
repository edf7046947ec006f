import type { Hold } from '../../shared/flow/flowState';
import { isEmpty } from '../../shared/progress/questions';
import { holdText } from '../panels/holdText';
import { sentences } from './sentences';

/** What the show is waiting for, with any choices and the digits that choose them. */
export function spokenHold(hold: Hold): string {
  if (hold.type === 'menu' && !hold.isComplete) {
    const choices = hold.destinations.map(({ title }, place) => `${place + 1}, ${title}`);
    return sentences([hold.title ? `Menu: ${hold.title}` : 'Menu', ...choices]);
  }
  if (hold.type === 'question' && !hold.result) {
    const choices = hold.responses.flatMap((response, place) =>
      isEmpty(response) ? [] : `${place + 1}, ${response.text.trim() || 'a picture'}`,
    );
    return sentences([`Question: ${hold.prompt}`, ...choices]);
  }
  return [holdText(hold), hold.label].filter(Boolean).join(', ');
}
