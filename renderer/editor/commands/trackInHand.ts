import type { Track, TrackKind } from '../../../shared/model/track';
import type { Editor } from '../Editor.svelte';

/** Where a new item goes: the selected track of its kind, or else the first that is not locked. */
export function trackInHand({ selection, sequence }: Editor, kind: TrackKind): Track | undefined {
  const unlocked = sequence.tracks.filter((track) => !track.locked);
  return [...selection.tracks, ...unlocked].find((track) => track.kind === kind);
}
