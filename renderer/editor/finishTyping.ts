/** Leaves the field that has focus, which makes it hand over what was typed there. */
export function finishTyping(): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLElement) || !field.matches('input, textarea')) return;
  field.blur();
  // In a window that is in the background, the browser keeps that event to itself.
  if (!document.hasFocus()) field.dispatchEvent(new FocusEvent('blur'));
}
