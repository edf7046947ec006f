import { newTrack } from '../../../shared/document/commands/tracks';
import { placeItem, type ItemFields } from '../../../shared/model/item';
import { trackKinds, type TrackKind } from '../../../shared/model/track';
import type { Micros } from '../../../shared/timeline/time';
import type { AssetPlace } from '../../editor/placeAssets';
import { rowAt, rowsOf } from '../rows';
import type { Scene } from '../Scene.svelte';
import type { Pointer } from './drag';

/**
 * Previews where an asset that is carried in would land: on the track under the pointer if it is of
 * that `kind`, or else on a new one. Undefined outside the lanes. A file not yet read has no `item`.
 */
export function aimAsset(
  scene: Scene,
  { x, y, time: pointed, alt }: Pointer,
  kind: TrackKind,
  item?: Partial<ItemFields> & { duration: Micros },
): AssetPlace | undefined {
  const { index, sequence, viewport, workspace, times } = scene.editor;
  const down = y - viewport.scrollTop;
  if (x < 0 || x > viewport.width || down < 0 || down > viewport.height) {
    scene.show(undefined);
    workspace.hint = 'Drop on the lanes to place it';
    return undefined;
  }
  const under = rowAt(rowsOf(sequence.tracks), y)?.track;
  const existing = under?.kind === kind ? under : undefined;
  const track = existing ?? newTrack(sequence, kind, index.project.nextKey);
  const { by, line } = scene.snap([pointed, pointed + (item?.duration ?? 0)], { freely: alt });
  const time = Math.max(0, pointed + by);
  const fields = { ...trackKinds[kind].blank, asset: '', duration: 0, ...item, time } as ItemFields;
  scene.show({
    newItem: track.locked ? undefined : placeItem(fields, Infinity, track),
    tracks: existing ? undefined : [...sequence.tracks, track],
    snapLine: item ? line : time,
  });
  // A drop on a locked track is still sent, so that its refusal is shown where it will be read.
  workspace.hint = track.locked
    ? `“${track.name}” is locked`
    : `Place at ${times.format(time)}${existing ? '' : ' on a new track'}`;
  return { time, track: existing?.key };
}
