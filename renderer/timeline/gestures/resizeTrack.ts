import { TRACK_HEIGHTS, type Track } from '../../../shared/model/track';
import { clamp } from '../../../shared/timeline/time';
import { heightOf } from '../rows';
import type { Scene } from '../Scene.svelte';
import type { Gesture, Pointer } from './drag';

export function resizeTrack(scene: Scene, start: Pointer, track: Track): Gesture {
  const { editor } = scene;
  let height = heightOf(track);

  return {
    edits: [],
    cursor: 'ns-resize',
    move({ y }) {
      const wanted = Math.round(heightOf(track) + y - start.y);
      height = clamp(wanted, TRACK_HEIGHTS.least, TRACK_HEIGHTS.most);
      const resize = (other: Track): Track =>
        other.key === track.key ? { ...other, height } : other;
      scene.show({ tracks: editor.sequence.tracks.map(resize) });
    },
    commit: () =>
      editor.execute({ type: 'changeTracks', tracks: [track.key], changes: { height } }),
  };
}
