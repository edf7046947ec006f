import type { Attachment } from 'svelte/attachments';
import type { FocusTarget, Workspace } from '../editor/Workspace.svelte';

/** Makes a field take the cursor, with its text selected, when a command asks for `target`. */
export function focusOnRequest(
  workspace: Workspace,
  target: FocusTarget,
): Attachment<HTMLInputElement> {
  return (field) => {
    if (workspace.wantsFocus !== target) return;
    // Waiting a frame lets a closing menu give the focus back first.
    const frame = requestAnimationFrame(() => {
      workspace.wantsFocus = undefined;
      field.focus();
      field.select();
    });
    return () => cancelAnimationFrame(frame);
  };
}
