import type { Attachment } from 'svelte/attachments';
import type { FocusTarget, Workspace } from '../editor/Workspace.svelte';

/** Makes a field take the cursor, with its text selected, when a command asks for `target`. */
export function focusOnRequest(
  workspace: Workspace,
  target: FocusTarget,
): Attachment<HTMLInputElement> {
  return (field) => {
    if (workspace.wantsFocus !== target) return;
    const take = (): void => {
      workspace.wantsFocus = undefined;
      field.focus();
      field.select();
    };
    // At once, or the next letters would be shortcuts. But a closing menu gives the focus back first.
    if (!document.querySelector('[role=menu]')) return take();
    const frame = requestAnimationFrame(take);
    return () => cancelAnimationFrame(frame);
  };
}
