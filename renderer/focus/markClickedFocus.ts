import { on } from 'svelte/events';

/**
 * Sets `data-clicked` on what took the focus from the pointer. The browser alone would draw a
 * ring round it at the next shortcut. Returns a function that stops it.
 */
export function markClickedFocus(): () => void {
  return on(window, 'focusin', ({ target }) => {
    if (target instanceof Element)
      target.toggleAttribute('data-clicked', !target.matches(':focus-visible'));
  });
}
