import { flushSync } from 'svelte';
import type { Workspace } from './Workspace.svelte';

/**
 * Notes what has the focus as a dialog opens. Returns a function that closes the dialog there and
 * then, and puts back the focus and any selection of text.
 */
export function dialogOverFocus(workspace: Workspace): () => void {
  const element = document.activeElement;
  const isField = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
  const [start, end] = isField ? [element.selectionStart, element.selectionEnd] : [null, null];
  return () => {
    workspace.dialog = undefined;
    flushSync();
    if (element instanceof HTMLElement) element.focus({ preventScroll: true });
    if (isField && start !== null) element.setSelectionRange(start, end);
  };
}
