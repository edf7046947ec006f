import type { Scene } from '../Scene.svelte';
import type { Gesture, Pointer } from './drag';

/** Slides the view under the pointer. */
export function pan({ editor: { viewport } }: Scene, start: Pointer): Gesture {
  return {
    cursor: 'grabbing',
    move({ x, y }) {
      viewport.panBy(viewport.xOf(start.time) - x);
      viewport.scrollTop = Math.max(0, viewport.scrollTop + start.y - y);
    },
  };
}
