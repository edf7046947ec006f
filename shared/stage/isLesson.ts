import type { ProjectIndex } from '../document/ProjectIndex';
import { asks } from '../progress/askingCues';

/** Whether the audience works the project, by menus or questions, as against an operator. */
export function isLesson(index: ProjectIndex): boolean {
  return index.project.sequences.some(
    ({ tracks, endEvents }) =>
      endEvents.some(asks) ||
      tracks.some((track) => track.kind === 'cues' && index.itemsOn(track).where(asks).size > 0),
  );
}
