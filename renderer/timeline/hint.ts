import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';
import type { Editor } from '../editor/Editor.svelte';

/** Has the status bar show `text` while the pointer is over the element. */
export function hint({ workspace }: Editor, text: string): Attachment<HTMLElement> {
  return (element) => {
    const stops = [
      on(element, 'pointerenter', () => (workspace.hint = text)),
      on(element, 'pointerleave', () => (workspace.hint = '')),
    ];
    return () => stops.forEach((stop) => stop());
  };
}
