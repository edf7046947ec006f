import { keysOf } from '../../shared/ipc/commandKeys';
import type { EditorCommandId } from '../../shared/ipc/editorCommands';

const KEY_SIGNS: Readonly<Record<string, string>> = {
  Plus: '+',
  Left: '←',
  Right: '→',
  Up: '↑',
  Down: '↓',
};
const MAC_SIGNS: Readonly<Record<string, string>> = { Shift: '⇧', Alt: '⌥' };

/** The command's main shortcut as people read it, or '' if it has none. */
export function shortcutText(id: EditorCommandId, isMac: boolean): string {
  const [keys] = keysOf(id);
  return keys ? keyCaps(keys, isMac).join(isMac ? '' : '+') : '';
}

export function modText(isMac: boolean): string {
  return isMac ? '⌘' : 'Ctrl';
}

/** What is printed on each key of a shortcut. */
export function keyCaps(keys: string, isMac: boolean): string[] {
  const signs: typeof KEY_SIGNS = { ...KEY_SIGNS, ...(isMac && MAC_SIGNS), Mod: modText(isMac) };
  return keys.split('+').map((part) => signs[part] ?? part);
}
