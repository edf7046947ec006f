import type { Editor } from './Editor.svelte';

/** Tells main of each change to what the workspace remembers. Call it from a component. */
export function keepPreferences(editor: Editor): void {
  $effect(() => void editor.request('setWorkspacePreferences', editor.workspace.preferences));
}
