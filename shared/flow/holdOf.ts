import type { ProjectIndex } from '../document/ProjectIndex';
import type { Progress } from '../progress/Progress';
import type { Micros } from '../timeline/time';
import type { Hold } from './flowState';
import type { HoldAction, Step } from './steps';

export interface HeldStep extends Step<HoldAction> {
  /** The clock time at which a wait gives up. */
  readonly deadline?: Micros | undefined;
}

/** A held step as windows and listeners see it. */
export function holdOf(step: HeldStep, index: ProjectIndex, progress: Progress): Hold {
  const { sequence, cue, action, deadline } = step;
  const held = { sequence, cue: cue.key, label: cue.label };
  switch (action.type) {
    case 'pause':
      return { ...held, type: 'pause' };
    case 'wait': {
      const { signal, key, button } = action;
      return { ...held, type: 'wait', signal, key, button, deadline };
    }
    case 'menu': {
      const destinations = action.destinations.map(({ title, sequence: id }) => ({
        title: title || index.sequence(id)?.name || id,
        standing: progress.standing(id),
      }));
      // A destination that is missing must not keep the audience here for good.
      const isComplete = action.destinations.every(
        ({ sequence: id }, at) => !index.sequence(id) || destinations[at]!.standing === 'complete',
      );
      return { ...held, type: 'menu', title: action.title, destinations, isComplete };
    }
    case 'question': {
      const { prompt, practice } = action;
      return { ...held, type: 'question', prompt, practice, ...progress.question(sequence, cue) };
    }
  }
}
