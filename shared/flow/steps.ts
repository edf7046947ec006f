import type { ProjectIndex } from '../document/ProjectIndex';
import type { Action } from '../model/actions';
import type { Cue } from '../model/item';
import type { SequenceId } from '../model/sequence';
import { endEventCues } from './endEventCues';
import type { Hold } from './flowState';

export type HoldAction = Action<Hold['type']>;

/** An action of a cue that has fired, waiting for its turn. */
export interface Step<A extends Action = Action> {
  readonly sequence: SequenceId;
  readonly cue: Cue;
  readonly action: A;
  /** It comes after a hold of its own cue. */
  readonly isDeferred: boolean;
}

const HOLD_TYPES: readonly string[] = ['pause', 'wait', 'menu', 'question'];

export function isHold(action: Action): action is HoldAction {
  return HOLD_TYPES.includes(action.type);
}

/** A turn is where the playhead may not simply go on: a hold or a jump. */
export function isTurn(action: Action): boolean {
  return action.type === 'jump' || isHold(action);
}

/** The actions that do not wait for a hold. */
export function beforeHold(actions: readonly Action[] = []): readonly Action[] {
  const first = actions.findIndex(isHold);
  return first < 0 ? actions : actions.slice(0, first);
}

/** What is left to do once a cue has fired. A jump goes last among the actions between two holds. */
export function stepsOf(sequence: SequenceId, cue: Cue): Step[] {
  const steps: Step[] = [];
  const jumps: Step[] = [];
  let isDeferred = false;
  for (const action of cue.actions ?? []) {
    const step = { sequence, cue, action, isDeferred };
    if (action.type === 'jump') {
      jumps.push(step);
    } else if (isHold(action)) {
      steps.push(...jumps.splice(0), step);
      isDeferred = true;
    } else if ('output' in action) {
      if (isDeferred && (action.when === 'begin' || cue.duration === 0)) steps.push(step);
    } else if (action.type === 'signal') {
      steps.push(step);
    } else {
      // The stage and the scheduler find these for themselves.
      action.type satisfies 'show' | 'play';
    }
  }
  return steps.concat(jumps);
}

/** The step as the project has it now, if its cue still has one like it. */
export function currentStep<S extends Step>(index: ProjectIndex, step: S): S | undefined {
  const { key } = step.cue;
  const edited = key < 0 ? endEventCues(index, step.sequence)[-1 - key] : index.item(key);
  if (edited?.kind !== 'cues') return undefined;
  if (edited === step.cue) return step;
  const alike = ({ actions = [] }: Cue): Action[] =>
    actions.filter(({ type }) => type === step.action.type);
  const action = alike(edited)[alike(step.cue).indexOf(step.action)];
  return action && { ...step, cue: edited, action };
}
