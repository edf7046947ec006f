import {
  EDITOR_COMMAND_IDS,
  editorCommands,
  type EditorCommand,
  type EditorCommandId,
} from './editorCommands';

/** As much of a keyboard event as is needed here. */
type KeyPress = Record<'key' | 'code', string> &
  Record<'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey', boolean>;

/** Nothing holds these back: they work over a dialog, a menu or a drag, and in the stage window. */
export const NEVER_HELD_BACK: readonly EditorCommandId[] = ['panic', 'go', 'back'];

const KEY_NAMES: Readonly<Record<string, string>> = {
  ' ': 'Space',
  '+': 'Plus',
  ContextMenu: 'Menu',
};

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

export function keysOf(id: EditorCommandId): readonly string[] {
  const command: EditorCommand = editorCommands[id];
  return command.keys ?? [];
}

function keyName({ key, code }: KeyPress): string {
  // Where the letters are not Latin, a letter's shortcut is found by the place of its key.
  if (/^\p{L}$/u.test(key) && !/^\p{Script=Latin}$/u.test(key)) return code.replace('Key', '');
  return KEY_NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key.replace('Arrow', ''));
}
