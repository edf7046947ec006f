import type { ProjectIndex } from '../document/ProjectIndex';
import type { Cue } from '../model/item';
import type { Project } from '../model/project';
import type { Sequence, SequenceId } from '../model/sequence';
import { stepIn, type Step } from './steps';

/** Searching a long sequence at every jump would make it late. */
const found = new WeakMap<Project, Map<string, Cue | undefined>>();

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

export function findCue(index: ProjectIndex, sequence: Sequence, id: string): Cue | undefined {
  const known = found.get(index.project) ?? new Map<string, Cue | undefined>();
  found.set(index.project, known);
  const place = JSON.stringify([sequence.id, id]);
  if (!known.has(place)) {
    const cues = sequence.tracks
      .flatMap((track) => (track.kind === 'cues' ? index.itemsOn(track).slice() : []))
      .concat(endEventCues(index, sequence.id));
    const cue = cues.find((one) => one.id === id);
    known.set(place, cue);
  }
  return known.get(place);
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
