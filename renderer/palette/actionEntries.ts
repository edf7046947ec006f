import { attempt } from '../controls/attempt';
import type { Editor } from '../editor/Editor.svelte';
import { actionTypes } from '../inspector/actions';
import { sheetFor } from '../inspector/sheetFor';
import type { PaletteEntry } from './PaletteEntry';

/** An entry for each type of action, which does what the inspector's + does for the selected cues. */
export function actionEntries(editor: Editor): PaletteEntry[] {
  const { lists = [], isReadOnly } = sheetFor(editor, editor.selection, editor.session.showLock);
  const additions = lists.find(({ noun }) => noun === 'action')?.additions ?? [];
  return Object.entries(actionTypes).map(([type, { title }]) => {
    const addition = additions.find(({ label }) => label === title);
    return {
      id: `action.${type}`,
      label: `Add ${title} Action`,
      context: 'Selected Cue',
      disabled: isReadOnly || !addition,
      choose() {
        const { value, problem } = attempt(addition!.command);
        if (problem === undefined) void editor.execute(value);
        else editor.notices.show({ level: 'error', message: problem });
      },
    };
  });
}
