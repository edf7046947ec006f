import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import type { FlowEvent } from '../../shared/flow/ConductorListener';
import { nextTurn } from '../../shared/flow/nextTurn';
import { ENDLESS, type Sequence } from '../../shared/model/sequence';

/** Notices a show that will never end by itself: it comes to one place twice with no input between. */
export class EndlessWatch {
  isEndless = false;
  readonly #index: ProjectIndex;
  readonly #places = new Set<string>();
  #heldInPass: number | undefined;

  constructor(index: ProjectIndex) {
    this.#index = index;
  }

  /** `sequence` is the one that plays now, with the loops that it is played with. */
  see(event: FlowEvent, sequence: Sequence, pass: number): void {
    const loops = sequence.loops === ENDLESS && this.#index.durationOf(sequence) > 0;
    const round = `${sequence.id} ${loops ? 0 : pass}`;
    if (event.type === 'jump') {
      this.#visit(`jump ${event.sequence} ${event.time} ${event.cue.key} ${round}`);
      this.isEndless ||= loops && nextTurn(this.#index, sequence, 0) === Infinity;
    } else if (event.type === 'hold' && loops && pass !== this.#heldInPass) {
      this.#heldInPass = pass;
      this.#visit(`hold ${event.time} ${round}`);
    }
  }

  /** Input may lead anywhere. */
  forget(): void {
    this.#places.clear();
  }

  #visit(place: string): void {
    this.isEndless ||= this.#places.has(place);
    this.#places.add(place);
  }
}
