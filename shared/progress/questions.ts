import type { Action } from '../model/actions';
import type { Response } from '../model/flow';
import type { Cue } from '../model/item';
import { checksum } from './checksum';
import type { Answer, Visit } from './progressState';

type Question = Action<'question'>;

/** A cue asks one question at most: its first. */
export function questionOf(cue: Cue): Question | undefined {
  return cue.actions?.find((action) => action.type === 'question');
}

/** As authored: the right one first. */
export function responsesOf({ answer, distractors }: Question): Response[] {
  return [answer, ...distractors];
}

export function isEmpty({ text, image }: Response): boolean {
  return text.trim() === '' && image === undefined;
}

export function fingerprintOf(question: Question): number {
  return checksum(JSON.stringify(responsesOf(question).map(({ text, image }) => [text, image])));
}

/** An answer counts only while the responses are those that it was chosen from. */
export function answerTo(cue: Cue, visit: Visit | undefined): Answer | undefined {
  const answer = visit?.answers.get(cue.id);
  const question = questionOf(cue);
  return question && answer?.fingerprint === fingerprintOf(question) ? answer : undefined;
}

/** For each place on the stage, its authored response. Files rely on this order never changing. */
export function shuffledOrder(question: Question): number[] {
  const order = responsesOf(question).map((_, response) => response);
  let state = checksum(String(question.seed));
  for (let last = order.length - 1; last > 0; last--) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x45d9f3b) >>> 0;
    const other = Math.floor((mixed / 2 ** 32) * (last + 1));
    [order[last], order[other]] = [order[other]!, order[last]!];
  }
  return order;
}
