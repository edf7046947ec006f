import type { EditorCommandId } from '../../../shared/ipc/editorCommands';
import type { Micros } from '../../../shared/timeline/time';
import type { Editor } from '../Editor.svelte';

/** What an entry in the table of editor commands does. */
export interface Behaviour {
  /** `playhead` is as it was when the person asked. A `Refusal` that is thrown is shown to them. */
  run(editor: Editor, playhead: Micros): unknown;
  enabled?(editor: Editor): boolean;
  checked?(editor: Editor): boolean;
  /** Runs again and again while its key is held. */
  readonly repeats?: true;
}

export type Behaviours = Partial<Record<EditorCommandId, Behaviour>>;

export function hasItemsSelected({ selection }: Editor): boolean {
  return selection.items.length > 0;
}

export function hasTracksSelected({ selection }: Editor): boolean {
  return selection.tracks.length > 0;
}

export function hasTracks({ sequence }: Editor): boolean {
  return sequence.tracks.length > 0;
}
