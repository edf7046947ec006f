import { newTrack } from '../../../shared/document/commands/tracks';
import type { AssetId } from '../../../shared/model/asset';
import { placeItem } from '../../../shared/model/item';
import { trackKinds } from '../../../shared/model/track';
import type { Micros } from '../../../shared/timeline/time';
import type { ClipPlace } from '../../editor/placeSounds';
import { rowAt, rowsOf } from '../rows';
import type { Scene } from '../Scene.svelte';
import type { Pointer } from './drag';

/**
 * Previews where a sound that is carried in would land: on the audio track under the pointer, or
 * else on a new one. Undefined outside the lanes. A file that is not yet read has no `sound`.
 */
export function aimClip(
  scene: Scene,
  { x, y, time: pointed, alt }: Pointer,
  sound?: { asset: AssetId; duration: Micros },
): ClipPlace | undefined {
  const { index, sequence, viewport, workspace, times } = scene.editor;
  const down = y - viewport.scrollTop;
  if (x < 0 || x > viewport.width || down < 0 || down > viewport.height) {
    scene.show(undefined);
    workspace.hint = 'Drop on the lanes to place it';
    return undefined;
  }
  const under = rowAt(rowsOf(sequence.tracks), y)?.track;
  const existing = under?.kind === 'audio' ? under : undefined;
  const track = existing ?? newTrack(sequence, 'audio', index.project.nextKey);
  const { by, line } = scene.snap([pointed, pointed + (sound?.duration ?? 0)], { freely: alt });
  const time = Math.max(0, pointed + by);
  const fields = { ...trackKinds.audio.blank, asset: '', duration: 0, ...sound, time };
  scene.show({
    newItem: track.locked ? undefined : placeItem(fields, Infinity, track),
    tracks: existing ? undefined : [...sequence.tracks, track],
    snapLine: sound ? line : time,
  });
  // A drop on a locked track is still sent, so that its refusal is shown where it will be read.
  workspace.hint = track.locked
    ? `“${track.name}” is locked`
    : `Place at ${times.format(time)}${existing ? '' : ' on a new track'}`;
  return { time, track: existing?.key };
}
