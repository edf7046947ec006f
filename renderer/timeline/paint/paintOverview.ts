import type { ProjectIndex } from '../../../shared/document/ProjectIndex';
import type { Track } from '../../../shared/model/track';
import type { Micros } from '../../../shared/timeline/time';

export const OVERVIEW_HEIGHT = 16;

const PADDING = 2;
const LEAST_GAP = 0.5;

/** The whole sequence, from 0 to `extent`, as a thin stripe for each track. */
export function paintOverview(
  context: CanvasRenderingContext2D,
  index: ProjectIndex,
  tracks: readonly Track[],
  { extent, width }: { extent: Micros; width: number },
): void {
  const resolution = extent / width;
  const pitch = Math.min(4, (OVERVIEW_HEIGHT - 2 * PADDING) / tracks.length);
  tracks.forEach((track, row) => {
    context.fillStyle = track.colour;
    // Clusters that touch are filled as one run.
    const run = { left: 0, right: 0 };
    const fillRun = (): void =>
      context.fillRect(
        run.left,
        PADDING + row * pitch,
        run.right - run.left,
        Math.max(1, pitch - 1),
      );
    for (const { first, end } of index.itemsOn(track).clusters(0, extent + 1, 2 * resolution)) {
      const left = first.time / resolution;
      if (left > run.right + LEAST_GAP) {
        fillRun();
        run.left = left;
      }
      run.right = Math.max(run.right, left + 2, end / resolution);
    }
    fillRun();
  });
}
