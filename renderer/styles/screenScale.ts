import { devicePixelRatio } from 'svelte/reactivity/window';

/** The screen's pixels to one of the page's. Whatever reads it runs again when that changes. */
export function screenScale(): number {
  return devicePixelRatio.current ?? 1;
}

/** The nearest place on the page that is an edge between the screen's pixels. */
export function onScreenPixel(place: number): number {
  return Math.round(place * screenScale()) / screenScale();
}
