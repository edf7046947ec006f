import { figure, LIMITS } from '../model/limits';
import { RateLimit } from '../timeline/RateLimit';
import type { Micros } from '../timeline/time';

const MOST = LIMITS.perSecond.outputActions;

/** Lets through only so many of one kind of message a second, and says so once a second. */
export class FloodGate {
  readonly #messages = new RateLimit(MOST);
  readonly #complaints = new RateLimit(1);
  readonly #complain: () => void;

  constructor(kind: 'actions' | 'notes', onProblem: (message: string) => void) {
    this.#complain = () =>
      onProblem(`Outputs send ${figure(MOST)} ${kind} a second. The rest were dropped.`);
  }

  admits(now: Micros): boolean {
    if (this.#messages.admits(now)) return true;
    if (this.#complaints.admits(now)) this.#complain();
    return false;
  }
}
