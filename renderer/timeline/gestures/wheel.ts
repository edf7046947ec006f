import { clamp } from '../../../shared/timeline/time';
import type { Scene } from '../Scene.svelte';
import { pointerAt } from './drag';

/** A notch of a mouse wheel counts for no more than this, where a pinch comes in many small steps. */
const LARGEST_STEP = 30;
const ZOOM_PER_STEP = 1.01;

/** Mod and the wheel, or a pinch, zoom at the pointer. Shift or a sideways swipe pans. */
export function turnWheel(scene: Scene, event: WheelEvent): void {
  const { viewport } = scene.editor;
  const { x, mod, shift } = pointerAt(scene, event);
  // A pinch arrives as a wheel with Ctrl held, on every platform.
  if (mod || event.ctrlKey) {
    viewport.zoom(
      ZOOM_PER_STEP ** clamp(-event.deltaY, -LARGEST_STEP, LARGEST_STEP),
      Math.max(0, x),
    );
  } else if (shift || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
    viewport.panBy(event.deltaX || event.deltaY);
  } else {
    return;
  }
  event.preventDefault();
}
