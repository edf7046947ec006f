import type { Cue } from '../model/item';
import type { SequenceId } from '../model/sequence';
import type { Micros } from '../timeline/time';
import { quotedName } from './quotedName';
import type { Step } from './steps';

export class JumpLoop extends Error {
  constructor(cues: readonly Cue[]) {
    super(
      `Playback stopped: these jumps go round in no time: ${cues.map(quotedName).join(' → ')}.`,
    );
  }
}

/** The jumps made since time last passed or a person last acted. */
export class JumpTrail {
  #jumps: { sequence: SequenceId; cue: Cue }[] = [];
  #elapsed: Micros = 0;

  /** Returns the loop that this jump closes, if it does. */
  add({ sequence, cue }: Step, elapsed: Micros): JumpLoop | undefined {
    if (elapsed !== this.#elapsed) this.clear();
    this.#elapsed = elapsed;
    const first = this.#jumps.findIndex((j) => j.sequence === sequence && j.cue.key === cue.key);
    this.#jumps.push({ sequence, cue });
    return first < 0 ? undefined : new JumpLoop(this.#jumps.slice(first).map((jump) => jump.cue));
  }

  clear(): void {
    this.#jumps = [];
  }
}
