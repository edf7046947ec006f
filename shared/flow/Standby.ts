import type { Cue, ItemKey } from '../model/item';
import { Refusal } from '../model/Refusal';
import { cueBefore, cuesAt, firstCueFrom, listedCue } from './cueList';
import type { Playhead } from './Playhead';

/** The cue that GO would fire: the operator's choice, or else the next from the playhead. */
export class Standby {
  chosen: ItemKey | undefined;
  readonly #playhead: Playhead;

  constructor(playhead: Playhead) {
    this.#playhead = playhead;
  }

  /** Undefined at the end of the list. */
  get cue(): Cue | undefined {
    const { piece, transport } = this.#playhead;
    const { scheduler } = transport;
    return (
      listedCue(piece, this.chosen) ??
      cuesAt(piece, scheduler.position).find(({ key }) => !scheduler.hasFired(key)) ??
      firstCueFrom(piece, scheduler.position + 1)
    );
  }

  choose(key: ItemKey): void {
    if (!listedCue(this.#playhead.piece, key)) {
      throw new Refusal('Only a cue that plays in this sequence can stand by.');
    }
    this.chosen = key;
  }

  stepBack(): void {
    const { cue } = this;
    this.chosen = (cueBefore(this.#playhead.piece, cue) ?? cue)?.key;
  }

  followPlayhead(): void {
    this.chosen = undefined;
  }
}
