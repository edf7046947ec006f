import { fieldsThatUse, trackKindFor } from '../../../shared/document/commands/placeAssets';
import type { Asset } from '../../../shared/model/asset';
import { lengthOfAsset, placeAsset, type AssetPlace } from '../../editor/placeAssets';
import type { Scene } from '../Scene.svelte';
import { aimAsset } from './aimAsset';
import type { Gesture } from './drag';

/** Dragged in from the sidebar, a sound becomes a clip and an image a cue. */
export function dropAsset(scene: Scene, asset: Asset): Gesture {
  const { editor } = scene;
  let duration = 0;
  let place: AssetPlace | undefined;
  let hasArrived = false;
  // If it has no length, the drop says why.
  lengthOfAsset(editor, asset.id).then(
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
      place = aimAsset(scene, pointer, trackKindFor(asset.path), {
        ...fieldsThatUse(asset),
        duration,
      });
    },
    commit: () => place && placeAsset(editor, asset.id, place),
  };
}
