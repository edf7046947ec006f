import { ASSET_EXTENSIONS, assetKindOf } from '../../../shared/assets/assetTypes';
import { placeFiles } from '../../editor/placeAssets';
import type { Row } from '../rows';
import type { Scene } from '../Scene.svelte';
import { lockAgainst, type Gesture, type Pointer } from './drag';

/**
 * A double-click on an empty part of an audio lane asks for files to place there. It uses the
 * window's own chooser, as their lengths must be read before they are assets.
 */
export function chooseSound(scene: Scene, start: Pointer, { track }: Row): Gesture {
  const { editor } = scene;
  const { time } = scene.snapTime(start.time, { freely: start.alt });

  const choose = (): void => {
    const message = lockAgainst(scene, [track]);
    if (message) return editor.notices.show({ level: 'error', message });
    const input = document.createElement('input');
    input.type = 'file';
    input.multiple = true;
    input.accept = ASSET_EXTENSIONS.map((ending) => `.${ending}`)
      .filter((ending) => assetKindOf(ending) === 'sound')
      .join();
    input.onchange = () => {
      if (input.files?.length)
        void placeFiles(editor, [...input.files], { time, track: track.key });
    };
    input.click();
  };
  return { move: () => {}, click: choose };
}
