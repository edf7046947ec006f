import type { Track, TrackKind } from '../../shared/model/track';
import { trackType } from '../editor/trackType';

const DEFAULT_HEIGHTS = {
  cues: 52,
  notes: 199,
  number: 96,
  angle: 84,
  colour: 52,
  choice: 64,
  audio: 84,
} as const;

/** A track's place on the page. `top` counts from the first track, whatever is scrolled away. */
export interface Row<K extends TrackKind = TrackKind> {
  readonly track: Track<K>;
  readonly top: number;
  readonly height: number;
}

export function heightOf(track: Track): number {
  return track.height ?? DEFAULT_HEIGHTS[trackType(track)];
}

export function rowsOf(tracks: readonly Track[]): Row[] {
  let bottom = 0;
  return tracks.map((track) => {
    const row = { track, top: bottom, height: heightOf(track) };
    bottom += row.height;
    return row;
  });
}

export function rowAt(rows: readonly Row[], y: number): Row | undefined {
  return rows.find(({ top, height }) => y >= top && y < top + height);
}

export function rowsBetween(rows: readonly Row[], from: number, to: number): Row[] {
  return rows.filter(({ top, height }) => top <= to && top + height > from);
}

/** The position of the row at `y`, or of the first or last where `y` is beyond them. */
export function nearestPosition(rows: readonly Row[], y: number): number {
  const below = rows.findLastIndex(({ top }) => top <= y);
  return Math.max(0, below);
}
