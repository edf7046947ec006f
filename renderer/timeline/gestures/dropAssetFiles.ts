// Sounds and images that the system drags over the lanes.
import { assetKindOf } from '../../../shared/assets/assetTypes';
import { trackKindFor } from '../../../shared/document/commands/placeAssets';
import { placeFiles } from '../../editor/placeAssets';
import type { Scene } from '../Scene.svelte';
import { aimAsset } from './aimAsset';
import { pointerAt } from './drag';

/** Previews the drop, and returns whether the lanes would take it. Until then files have no names. */
export function hoverAssetFiles(scene: Scene, event: DragEvent): boolean {
  const items = [...(event.dataTransfer?.items ?? [])].filter(({ kind }) => kind === 'file');
  const areAssets =
    items.length > 0 && items.every(({ type }) => /^(audio|image)\/|\/ogg$/.test(type));
  const kind = items[0]?.type.startsWith('image/') ? 'cues' : 'audio';
  return areAssets && aimAsset(scene, pointerAt(scene, event), kind) !== undefined;
}

export function leaveAssetFiles(scene: Scene): void {
  scene.show(undefined);
  scene.editor.workspace.hint = '';
}

/** Returns whether the lanes took the files. */
export function dropAssetFiles(scene: Scene, event: DragEvent, files: readonly File[]): boolean {
  const place =
    files.every(({ name }) => assetKindOf(name)) &&
    aimAsset(scene, pointerAt(scene, event), trackKindFor(files[0]!.name));
  leaveAssetFiles(scene);
  if (place) void placeFiles(scene.editor, files, place);
  return Boolean(place);
}
