import type { MenuEntries } from '../../controls/menuEntries';
import { EASE_LABELS, EASE_NAMES, nameOfEase } from '../../editor/curveChoices';
import type { Editor } from '../../editor/Editor.svelte';
import { easedKeys, easeKeys, keysAmong } from '../../editor/keying';

/** A menu's group of eases, if any keys that have one are selected. */
export function easeEntries(editor: Editor): MenuEntries {
  const keys = easedKeys(editor.index, keysAmong(editor.selection.items));
  const entries = EASE_NAMES.map((name) => ({
    label: name === 'cut' ? 'Cut (Jump)' : EASE_LABELS[name],
    checked: keys.every((key) => nameOfEase(key.ease) === name),
    choose: () => void editor.execute(easeKeys(keys, name)),
  }));
  return keys.length > 0 ? [entries] : [];
}
