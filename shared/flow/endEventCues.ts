import type { ProjectIndex } from '../document/ProjectIndex';
import type { Cue } from '../model/item';
import type { SequenceId } from '../model/sequence';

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
