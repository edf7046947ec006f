import { on } from 'svelte/events';
import { EDITOR_COMMAND_IDS } from '../../shared/ipc/editorCommands';
import { isChecked, isEnabled } from './commands';
import type { Editor } from './Editor.svelte';
import { focusedField } from './focusedField';
import { isTextCommand } from './keyboard';

/** Keeps the native menu's greyed and ticked entries true. Call it from a component. */
export function reportMenuState(editor: Editor): void {
  let isTyping = $state(false);
  let reported = '';

  $effect(() => {
    const check = (): void => queueMicrotask(() => (isTyping = focusedField() !== undefined));
    const stops = [on(window, 'focusin', check), on(window, 'focusout', check)];
    return () => stops.forEach((stop) => stop());
  });

  $effect(() => {
    const state = {
      disabled: EDITOR_COMMAND_IDS.filter(
        (id) => !(isTyping && isTextCommand(id)) && !isEnabled(editor, id),
      ),
      checked: EDITOR_COMMAND_IDS.filter((id) => isChecked(editor, id)),
    };
    if (JSON.stringify(state) === reported) return;
    reported = JSON.stringify(state);
    void editor.request('setMenuState', state);
  });
}
