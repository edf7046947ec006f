import type { Track } from '../../../shared/model/track';
import { rowsOf } from '../rows';
import type { Scene } from '../Scene.svelte';
import type { Gesture, Pointer } from './drag';

/** A press on a track's header selects it; dragging it past the middle of another reorders them. */
export function reorderTrack(scene: Scene, start: Pointer, track: Track): Gesture {
  const { editor } = scene;
  const all = editor.sequence.tracks;
  const others = all.filter((other) => other.key !== track.key);
  const grip = start.y - (scene.rows[all.indexOf(track)]?.top ?? 0);
  let position = all.indexOf(track);

  editor.selection.selectTracks(chosenTracks(scene, start, track).map(({ key }) => key));
  return {
    edits: [],
    cursor: 'grabbing',
    scrolls: 'tracks',
    move({ y }) {
      position = rowsOf(others).filter((row) => row.top + row.height / 2 < y - grip).length;
      scene.show({ tracks: others.toSpliced(position, 0, track) });
    },
    commit: () => editor.execute({ type: 'moveTrack', track: track.key, position }),
  };
}

function chosenTracks({ editor }: Scene, { mod, shift }: Pointer, track: Track): readonly Track[] {
  const selected = editor.selection.tracks;
  const all = editor.sequence.tracks;
  if (mod) return all.filter((other) => selected.includes(other) !== (other === track));
  const rows = [...(shift ? selected : []), track].map((chosen) => all.indexOf(chosen));
  return all.slice(Math.min(...rows), Math.max(...rows) + 1);
}
