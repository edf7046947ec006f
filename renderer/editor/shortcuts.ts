import {
  EDITOR_COMMAND_IDS,
  editorCommands,
  type EditorCommand,
  type EditorCommandId,
} from '../../shared/ipc/editorCommands';

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const KEY_NAMES: Readonly<Record<string, string>> = {
  ' ': 'Space',
  '+': 'Plus',
  ContextMenu: 'Menu',
};
const KEY_SIGNS: Readonly<Record<string, string>> = {
  Plus: '+',
  Left: '←',
  Right: '→',
  Up: '↑',
  Down: '↓',
};
const MAC_SIGNS: Readonly<Record<string, string>> = { Mod: '⌘', Shift: '⇧', Alt: '⌥' };

const commandsByKeys = new Map(
  EDITOR_COMMAND_IDS.flatMap((id) => keysOf(id).map((keys) => [keys, id] as const)),
);

/** Command on a Mac, Ctrl elsewhere. */
export function holdsMod(event: Pick<KeyPress, 'ctrlKey' | 'metaKey'>, isMac: boolean): boolean {
  return isMac ? event.metaKey : event.ctrlKey;
}

export function commandForKey(press: KeyPress, isMac: boolean): EditorCommandId | undefined {
  if (isMac ? press.ctrlKey : press.metaKey) return undefined;
  const name = keyName(press);
  // Which signs and digits need Shift or AltGr depends on the keyboard, so there they do not count.
  const isSign = name === 'Plus' || /^[^A-Z]$/.test(name);
  const modifiers = [
    holdsMod(press, isMac) && !(isSign && press.altKey) ? 'Mod+' : '',
    press.altKey && !isSign ? 'Alt+' : '',
    press.shiftKey && !isSign ? 'Shift+' : '',
  ];
  return commandsByKeys.get(modifiers.join('') + name);
}

/** The command's main shortcut as people read it, or '' if it has none. */
export function shortcutText(id: EditorCommandId, isMac: boolean): string {
  const [keys] = keysOf(id);
  return keys ? keyCaps(keys, isMac).join(isMac ? '' : '+') : '';
}

/** What is printed on each key of a shortcut. */
export function keyCaps(keys: string, isMac: boolean): string[] {
  const signs = { ...KEY_SIGNS, ...(isMac ? MAC_SIGNS : { Mod: 'Ctrl' }) } as typeof KEY_SIGNS;
  return keys.split('+').map((part) => signs[part] ?? part);
}

function keyName({ key, code }: KeyPress): string {
  // Where the letters are not Latin, a letter's shortcut is found by the place of its key.
  if (/^\p{L}$/u.test(key) && !/^\p{Script=Latin}$/u.test(key)) return code.replace('Key', '');
  return KEY_NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key.replace('Arrow', ''));
}

export function keysOf(id: EditorCommandId): readonly string[] {
  const command: EditorCommand = editorCommands[id];
  return command.keys ?? [];
}
