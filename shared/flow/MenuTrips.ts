import { Refusal } from '../model/Refusal';
import type { Progress } from '../progress/Progress';
import type { MenuPlace } from '../progress/progressState';
import { endEventCues } from './endEventCues';
import type { Playhead } from './Playhead';
import type { Halt, Steering } from './Steering';
import { currentStep, stepsOf, type Step } from './steps';

/** Takes the audience from a menu to a destination, and brings them back. */
export class MenuTrips {
  readonly #playhead: Playhead;
  readonly #steering: Steering;
  readonly #progress: Progress;
  /** Progress saves only a menu's cue. Until a restart, more is known of how it was reached. */
  readonly #halts = new WeakMap<MenuPlace, Halt>();

  constructor(playhead: Playhead, steering: Steering, progress: Progress) {
    this.#playhead = playhead;
    this.#steering = steering;
    this.#progress = progress;
  }

  /** A menu that is reached again, by whatever way, is no longer one to return to. */
  arrive({ sequence, cue }: Step): void {
    const { menus } = this.#progress;
    const depth = menus.findIndex((menu) => menu.sequence === sequence && menu.cue === cue.id);
    if (depth >= 0) this.#progress.setMenus(menus.slice(0, depth));
  }

  choose(halt: Halt, choice: number): void {
    const { held } = halt;
    const chosen = held.action.type === 'menu' && held.action.destinations[choice];
    if (!chosen) throw new Refusal(`The menu has no destination ${choice + 1}.`);
    const destination = this.#steering.destinationOf(held, chosen);
    if (!destination) return;
    const menu = { sequence: held.sequence, cue: held.cue.id };
    this.#halts.set(menu, { ...halt, rests: false });
    this.#steering.release('choice');
    this.#progress.setMenus([...this.#progress.menus, menu]);
    this.#steering.playAfterHold();
    this.#steering.jump(held.cue, destination);
  }

  /** Goes back to the innermost menu that still exists, if there is one. */
  comeBack(): void {
    const playhead = this.#playhead;
    for (const menu of [...this.#progress.menus].reverse()) {
      const halt = this.#halts.get(menu) ?? this.#haltOf(menu);
      if (!halt || !currentStep(playhead.index, halt.held)) continue;
      const { sequence, time } = halt.bookmark;
      if (!playhead.index.sequence(sequence)) continue;
      if (!playhead.mayEnter(sequence)) break;
      playhead.noteLeaving();
      playhead.announce({ type: 'jump', cue: halt.held.cue, to: { sequence, time } });
      this.arrive(halt.held);
      this.#steering.returnTo(halt);
      return;
    }
    if (this.#progress.menus.length > 0) this.#progress.setMenus([]);
  }

  #haltOf(menu: MenuPlace): Halt | undefined {
    const { index } = this.#playhead;
    const cue =
      index.cueWithId(menu.sequence, menu.cue) ??
      endEventCues(index, menu.sequence).find(({ id }) => id === menu.cue);
    const steps = cue ? stepsOf(menu.sequence, cue) : [];
    const at = steps.findIndex(({ action }) => action.type === 'menu');
    const step = steps[at];
    if (step?.action.type !== 'menu') return undefined;
    const { time, key } = step.cue;
    return {
      bookmark: { sequence: menu.sequence, pass: 0, time, isComplete: key < 0, stepped: undefined },
      held: { ...step, action: step.action },
      steps: steps.slice(at + 1),
      rests: false,
    };
  }
}
