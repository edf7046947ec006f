import type { ProjectIndex } from '../../../shared/document/ProjectIndex';
import type { Track } from '../../../shared/model/track';
import type { Micros } from '../../../shared/timeline/time';

export const OVERVIEW_HEIGHT = 16;

const PADDING = 2;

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
    let paintedTo = 0;
    for (const { first, end } of index.itemsOn(track).clusters(0, extent + 1, 2 * resolution)) {
      const left = Math.max(first.time / resolution, paintedTo);
      const right = Math.max(first.time / resolution + 2, end / resolution);
      if (right > left)
        context.fillRect(left, PADDING + row * pitch, right - left, Math.max(1, pitch - 1));
      paintedTo = Math.max(paintedTo, right);
    }
  });
}
