import type { Parameter } from '../../shared/model/curve';
import type { Track, TrackKind } from '../../shared/model/track';

/** What a track holds, telling curves apart by their values. Items suit tracks of their own type. */
export type TrackType = Exclude<TrackKind, 'curve'> | Parameter['type'];

export function trackType(track: Track): TrackType {
  return track.kind === 'curve' ? track.parameter.type : track.kind;
}

export function curveTracks(tracks: readonly Track[]): Track<'curve'>[] {
  return tracks.filter((track) => track.kind === 'curve');
}
