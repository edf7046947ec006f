import { keysOf } from '../../shared/ipc/commandKeys';
import { EXPORT_FORMATS } from '../../shared/formats/exportFormats';
import { editorCommands, menuBar, type EditorCommandId } from '../../shared/ipc/editorCommands';
import { titleOf } from '../../shared/model/sequence';
import { isChecked, isEnabled, runCommand } from '../editor/commands';
import type { Editor } from '../editor/Editor.svelte';
import { focusedField } from '../editor/focusedField';
import { isTextCommand } from '../editor/keyboard';
import { actionEntries } from './actionEntries';
import { COMMAND_WORDS } from './otherWords';
import type { PaletteEntry } from './PaletteEntry';

/** Recently used entries first, then as in the menus. `field` had the focus before the palette. */
export function paletteEntries(editor: Editor, field: HTMLElement | undefined): PaletteEntry[] {
  const commands = Object.entries(menuBar).flatMap(([menu, groups]) =>
    groups
      .flat()
      .filter((id) => id !== 'palette')
      .map((id) => commandEntry(editor, id, menu, field)),
  );
  const formats = EXPORT_FORMATS.map(({ name, extension }) => ({
    id: `export.${extension}`,
    label: `${name}…`,
    context: 'Export As',
    words: extension,
    choose: () => editor.exportAs(extension),
  }));
  const sequences = editor.index.project.sequences.map((sequence) => ({
    id: `sequence.${sequence.id}`,
    label: titleOf(sequence),
    context: 'Go to Sequence',
    checked: sequence.id === editor.sequence.id,
    choose: () => editor.showSequence(sequence.id),
  }));
  const recent = editor.workspace.recentCommands;
  const age = ({ id }: PaletteEntry): number =>
    recent.includes(id) ? recent.indexOf(id) : recent.length;
  return [...commands, ...actionEntries(editor), ...formats, ...sequences].sort(
    (a, b) => age(a) - age(b),
  );
}

function commandEntry(
  editor: Editor,
  id: EditorCommandId,
  context: string,
  field: HTMLElement | undefined,
): PaletteEntry {
  // Opening the palette has taken what was typed, so it is the project's history that undoes it.
  const editsText = field?.isConnected && isTextCommand(id) && id !== 'undo' && id !== 'redo';
  return {
    id,
    context,
    label: editorCommands[id].label,
    words: COMMAND_WORDS[id],
    keys: keysOf(id)[0],
    disabled: !editsText && !isEnabled(editor, id),
    checked: isChecked(editor, id),
    choose() {
      if (editsText && focusedField()) return void editor.request('editText', id);
      focusedField()?.blur();
      runCommand(editor, id);
    },
  };
}
