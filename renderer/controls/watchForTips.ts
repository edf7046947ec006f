import { on } from 'svelte/events';

const HOVER_DELAY_MS = 450;
const MOVES_FOCUS = /^(Tab|Arrow|Home|End)/;

/**
 * Says which element with a `data-tip` should have its tooltip on show: the one that the pointer
 * rests on, or that keys have moved the focus to. Returns a function that stops the watch.
 */
export function watchForTips(onChange: (owner: HTMLElement | undefined) => void): () => void {
  let shown: HTMLElement | undefined;
  let hovered: HTMLElement | undefined;
  let timer: number | undefined;
  let keysMoveFocus = false;

  const show = (owner?: HTMLElement): void => {
    clearTimeout(timer);
    onChange((shown = owner));
  };

  const onPointerOver = ({ target, buttons }: PointerEvent): void => {
    const owner = ownerOf(target);
    if (owner === hovered) return;
    hovered = owner;
    if (shown && owner) return show(owner);
    show();
    if (owner && buttons === 0) timer = window.setTimeout(() => show(owner), HOVER_DELAY_MS);
  };

  const dismiss = (event: Event): void => {
    keysMoveFocus = event instanceof KeyboardEvent && MOVES_FOCUS.test(event.key);
    show();
  };

  const early = { capture: true, passive: true };
  const stops = [
    on(window, 'pointerover', onPointerOver, early),
    on(window, 'pointerout', (event) => event.relatedTarget ?? leaveWindow(), early),
    on(window, 'focusin', ({ target }) => keysMoveFocus && show(ownerOf(target)), early),
    on(window, 'focusout', ({ target }) => target === shown && show(), early),
    ...['keydown', 'pointerdown', 'wheel', 'resize'].map((type) =>
      on(window, type, dismiss, early),
    ),
  ];

  function leaveWindow(): void {
    hovered = undefined;
    show();
  }

  return () => {
    show();
    stops.forEach((stop) => stop());
  };
}

function ownerOf(target: EventTarget | null): HTMLElement | undefined {
  return (target instanceof Element && target.closest<HTMLElement>('[data-tip]')) || undefined;
}
