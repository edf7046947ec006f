import type { Conductor } from '../flow/Conductor';
import type { ProjectIndex } from '../document/ProjectIndex';
import type { Clock } from '../playback/Clock';
import { narrationEnd } from '../progress/criteria';

/** Has the progress brought up to date as narration ends, where no cue need fire. */
export class NarrationWatch {
  readonly #clock: Clock;
  #cancel: (() => void) | undefined;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Call it whenever the transport's state changes. */
  follow(conductor: Conductor, index: ProjectIndex): void {
    this.#cancel?.();
    this.#cancel = undefined;
    const { sequence, state } = conductor;
    if (state.status !== 'playing' || !sequence.completion.includes('narration')) return;
    const left = narrationEnd(index, sequence) - state.position;
    if (left <= 0) return;
    const due = Math.ceil(state.clockTime + left / state.rate);
    this.#cancel = this.#clock.wakeAt(due, () => conductor.notePosition());
  }
}
