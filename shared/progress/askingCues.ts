import type { ProjectIndex } from '../document/ProjectIndex';
import { endEventCues } from '../flow/endEventCues';
import type { Cue } from '../model/item';
import type { Sequence } from '../model/sequence';

/**
 * The cues with a menu or a question in the order in which they play, and then such end events.
 * Those on muted tracks never ask.
 */
export function askingCues(index: ProjectIndex, sequence: Sequence): Cue[] {
  return sequence.tracks
    .flatMap((track) =>
      track.kind === 'cues' && !track.muted ? index.itemsOn(track).where(asks).slice() : [],
    )
    .sort((a, b) => a.time - b.time)
    .concat(sequence.endEvents.some(asks) ? endEventCues(index, sequence.id).filter(asks) : []);
}

export function asks({ actions }: Pick<Cue, 'actions'>): boolean {
  return actions?.some(({ type }) => type === 'menu' || type === 'question') ?? false;
}
