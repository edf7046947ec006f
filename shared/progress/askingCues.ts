import type { ProjectIndex } from '../document/ProjectIndex';
import type { Cue } from '../model/item';
import type { Sequence } from '../model/sequence';
import { byTime } from '../timeline/span';

/** The cues with a menu or a question, in order of time. Those on muted tracks never ask. */
export function askingCues(index: ProjectIndex, sequence: Sequence): Cue[] {
  return sequence.tracks
    .flatMap((track) =>
      track.kind === 'cues' && !track.muted ? index.itemsOn(track).where(asks).slice() : [],
    )
    .sort(byTime);
}

export function asks({ actions }: Cue): boolean {
  return actions?.some(({ type }) => type === 'menu' || type === 'question') ?? false;
}
