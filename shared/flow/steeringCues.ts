import type { ProjectIndex } from '../document/ProjectIndex';
import type { Cue } from '../model/item';
import type { SequenceId } from '../model/sequence';
import { stepIn, type Step } from './steps';

/** End events steer as cues do. They take keys below zero, which no item has. */
export function endEventCues(index: ProjectIndex, id: SequenceId): Cue[] {
  const sequence = index.sequence(id);
  return (sequence?.endEvents ?? []).map((event, place) => ({
    ...event,
    kind: 'cues',
    key: -1 - place,
    id: `end event ${place + 1}`,
    track: -1,
    time: index.durationOf(sequence!),
    duration: 0,
  }));
}

/** The step as the project has it now. */
export function currentStep<S extends Step>(index: ProjectIndex, step: S): S | undefined {
  const { key } = step.cue;
  const item = key < 0 ? endEventCues(index, step.sequence)[-1 - key] : index.item(key);
  return stepIn(item?.kind === 'cues' ? item : undefined, step);
}

/** What messages call a cue. */
export function nameOf({ label, id }: Cue): string {
  return `“${label || id}”`;
}
