import type { AssetId } from '../../../shared/model/asset';
import { lengthOfAsset, placeAsset, type ClipPlace } from '../../editor/placeSounds';
import type { Scene } from '../Scene.svelte';
import { aimClip } from './aimClip';
import type { Gesture } from './drag';

/** A sound dragged in from the sidebar becomes a clip. */
export function dropAsset(scene: Scene, asset: AssetId): Gesture {
  const { editor } = scene;
  let duration = 0;
  let place: ClipPlace | undefined;
  let hasArrived = false;
  // If it has no length, the drop says why.
  lengthOfAsset(editor, asset).then(
    (length) => (duration = length),
    () => {},
  );

  return {
    edits: [],
    cursor: 'grabbing',
    get scrolls() {
      return hasArrived ? 'time' : undefined;
    },
    move(pointer) {
      hasArrived = pointer.x >= 0;
      place = aimClip(scene, pointer, { asset, duration });
    },
    commit: () => place && placeAsset(editor, asset, place),
  };
}
