import { editorCommands, type MenuGroups } from '../../shared/ipc/editorCommands';
import { isChecked, isEnabled, runCommand } from '../editor/commands';
import type { Editor } from '../editor/Editor.svelte';
import { shortcutText } from '../editor/shortcuts';

export interface MenuEntry {
  readonly label: string;
  /** A line under the label. */
  readonly detail?: string;
  readonly shortcut?: string;
  readonly disabled?: boolean;
  /** Undefined if the entry is not a switch or a choice. */
  readonly checked?: boolean;
  choose(): void;
}

/** In groups that a separator divides. */
export type MenuEntries = readonly (readonly MenuEntry[])[];

export function commandEntries(editor: Editor, groups: MenuGroups): MenuEntries {
  return groups.map((group) =>
    group.map((id) => ({
      label: editorCommands[id].label,
      shortcut: shortcutText(id, editor.bridge.isMac),
      disabled: !isEnabled(editor, id),
      checked: isChecked(editor, id),
      choose: () => runCommand(editor, id),
    })),
  );
}
