// Sound files that the system drags over the lanes.
import { isSound, placeFiles } from '../../editor/placeSounds';
import type { Scene } from '../Scene.svelte';
import { aimClip } from './aimClip';
import { pointerAt } from './drag';

/** Previews the drop, and returns whether the lanes would take it. Until then files have no names. */
export function hoverSoundFiles(scene: Scene, event: DragEvent): boolean {
  const items = [...(event.dataTransfer?.items ?? [])].filter(({ kind }) => kind === 'file');
  const areSounds = items.length > 0 && items.every(({ type }) => /^audio\/|\/ogg$/.test(type));
  return areSounds && aimClip(scene, pointerAt(scene, event)) !== undefined;
}

export function leaveSoundFiles(scene: Scene): void {
  scene.show(undefined);
  scene.editor.workspace.hint = '';
}

/** Returns whether the lanes took the files. */
export function dropSoundFiles(scene: Scene, event: DragEvent, files: readonly File[]): boolean {
  const place = files.every(({ name }) => isSound(name)) && aimClip(scene, pointerAt(scene, event));
  leaveSoundFiles(scene);
  if (place) void placeFiles(scene.editor, files, place);
  return Boolean(place);
}
