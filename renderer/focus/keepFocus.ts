import { on } from 'svelte/events';
import { TEXT_FIELD } from '../editor/focusedField';
import { OVERLAY } from '../editor/keyboard';
import { focusPart, lanes } from './regions';

/** An element and those around it, innermost first, as they were when it had the focus. */
type Place = readonly HTMLElement[];

/**
 * For someone who is working by keyboard or in a list, puts the focus back whenever it is dropped:
 * by a field that is left, a dialog that closes, or a control that goes or is disabled. Returns a
 * function that stops it.
 */
export function keepFocus(): () => void {
  /** Undefined until something has had the focus. */
  let place =
    document.activeElement === document.body
      ? undefined
      : placeOf(document.activeElement as HTMLElement);
  /** Where the focus was before a command put it in a field. */
  let origin: Place | undefined;
  let usesPointer = false;
  let isTabbing = false;
  let timer: number | undefined;

  const onFocusIn = ({ target }: FocusEvent): void => {
    if (!(target instanceof HTMLElement) || target === place?.[0] || target.closest(OVERLAY))
      return;
    if (!target.matches(TEXT_FIELD)) origin = undefined;
    else if (!isTabbing) origin ??= place ?? [];
    place = placeOf(target);
  };

  const onKeyDown = ({ key }: KeyboardEvent): void => {
    isTabbing = key === 'Tab';
    if (isTabbing || key === 'F6') usesPointer = false;
  };

  // Once a list has lost the focus, the keys that moved through it would edit or seek instead.
  const onPointerDown = ({ target }: PointerEvent): void => {
    usesPointer = !(target instanceof Element && target.closest('[role=grid]'));
  };

  const isDropped = (): boolean =>
    !usesPointer && document.activeElement?.matches('body, :disabled') === true;

  // It waits, so that a component which hands the focus on by itself comes first.
  const check = (): void => {
    if (!place || timer !== undefined || !isDropped()) return;
    timer = window.setTimeout(() => {
      timer = undefined;
      if (isDropped() && !document.querySelector(OVERLAY)) returnTo(origin ?? place!);
    });
  };

  const changes = new MutationObserver(check);
  changes.observe(document.body, { subtree: true, childList: true, attributeFilter: ['disabled'] });
  const stops = [
    on(window, 'focusin', onFocusIn),
    on(window, 'focusout', check),
    on(window, 'keydown', onKeyDown, { capture: true }),
    on(window, 'pointerdown', onPointerDown, { capture: true }),
  ];
  return () => {
    clearTimeout(timer);
    changes.disconnect();
    stops.forEach((stop) => stop());
  };
}

function placeOf(element: HTMLElement | null): Place {
  return element ? [element, ...placeOf(element.parentElement)] : [];
}

/**
 * Never into a field, where shortcuts rest, nor onto another button, which the next key would
 * press: the row, card or region around it takes the focus instead.
 */
function returnTo([element, ...around]: Place): void {
  const nearest = element?.matches(TEXT_FIELD) ? element.parentElement : element;
  const named = around.filter((part) => part.matches('[aria-label], [data-region]'));
  [nearest, ...named, lanes()].some((part) => part?.isConnected && focusPart(part));
}
