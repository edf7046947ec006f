import type { MenuItemConstructorOptions as Entry } from 'electron';
import { EXPORT_FORMATS } from '../../shared/formats/exportFormats';
import {
  editorCommands,
  menuBar,
  THEME_COMMANDS,
  type EditorCommand,
  type EditorCommandId,
} from '../../shared/ipc/editorCommands';

/** All that can change the menu's words. */
export interface MenuContent {
  /** The labels of the steps that Undo and Redo would take. */
  readonly steps: { readonly undo?: string; readonly redo?: string };
  readonly recentFiles: readonly string[];
}

export interface MenuActions {
  run(command: EditorCommandId): void;
  openRecent(file: string): void;
  clearRecent(): void;
  exportAs(extension: string): void;
}

export interface MenuPlatform {
  readonly isMac: boolean;
  readonly hasDevTools: boolean;
}

type MenuName = keyof typeof menuBar;

/**
 * macOS hands the menu any shortcut that the window leaves alone, as it does in a text field.
 * Fields there rely on the menu for these; the rest must stay at rest.
 */
const TEXT_SHORTCUTS = new Set<EditorCommandId>([
  'undo',
  'redo',
  'cut',
  'copy',
  'paste',
  'selectAll',
]);

const SEPARATOR: Entry = { type: 'separator' };

export function menuTemplate(
  content: MenuContent,
  actions: MenuActions,
  { isMac, hasDevTools }: MenuPlatform,
): Entry[] {
  const entriesOf = (id: EditorCommandId): Entry[] => [
    commandEntry(id, content, actions),
    ...(id === 'open' ? [recentEntry(content.recentFiles, actions)] : []),
    ...(id === 'export' ? [exportEntry(actions)] : []),
  ];
  const closingEntries: Partial<Record<MenuName, Entry[]>> = {
    File: [{ role: isMac ? 'close' : 'quit' }],
    View: [
      { role: 'togglefullscreen' },
      ...(hasDevTools ? [{ role: 'toggleDevTools' } as const] : []),
    ],
  };
  const names = Object.keys(menuBar) as MenuName[];
  const labels = withMnemonics(names);
  const menus = names.map((name, place): Entry => {
    const groups = menuBar[name].map((group) =>
      group === THEME_COMMANDS ? [themeEntry(group.flatMap(entriesOf))] : group.flatMap(entriesOf),
    );
    return {
      label: labels[place],
      submenu: separated([...groups, closingEntries[name] ?? []]),
    };
  });
  if (!isMac) return menus;
  const help: Entry = { ...menus.pop(), role: 'help' };
  return [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }, help];
}

/** An ampersand marks the letter that opens a menu with Alt: its first that is still free. */
function withMnemonics(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    const letter = name.split('').find((each) => !taken.has(each.toLowerCase()));
    if (!letter) return name;
    taken.add(letter.toLowerCase());
    return name.replace(letter, () => `&${letter}`);
  });
}

function commandEntry(id: EditorCommandId, { steps }: MenuContent, actions: MenuActions): Entry {
  const { label, keys, toggles }: EditorCommand = editorCommands[id];
  const step = id === 'undo' || id === 'redo' ? steps[id] : undefined;
  return {
    id,
    label: asText(step ? `${label} ${step}` : label),
    type: toggles ? 'checkbox' : 'normal',
    accelerator: keys?.[0]?.replace('Mod', 'CommandOrControl'),
    registerAccelerator: false,
    click(_item, _window, event) {
      if (!event.triggeredByAccelerator || TEXT_SHORTCUTS.has(id)) actions.run(id);
    },
  };
}

function recentEntry(files: readonly string[], actions: MenuActions): Entry {
  const entries = files.map((file) => ({
    label: asText(file),
    click: () => actions.openRecent(file),
  }));
  const clear = { label: 'Clear', enabled: files.length > 0, click: () => actions.clearRecent() };
  return { label: 'Open Recent', submenu: separated([entries, [clear]]) };
}

function exportEntry(actions: MenuActions): Entry {
  const submenu = EXPORT_FORMATS.map(({ name, extension, carries }) => ({
    label: `${asText(name)}…`,
    sublabel: carries,
    click: () => actions.exportAs(extension),
  }));
  return { label: 'Export As', submenu };
}

function themeEntry(choices: readonly Entry[]): Entry {
  const submenu = choices.map((entry) => ({ ...entry, label: entry.label?.replace(' Theme', '') }));
  return { label: 'Theme', submenu };
}

function separated(groups: readonly Entry[][]): Entry[] {
  return groups.flatMap((group) => (group.length > 0 ? [SEPARATOR, ...group] : [])).slice(1);
}

/** A single ampersand would vanish, and underline the next letter. */
function asText(label: string): string {
  return label.replaceAll('&', '&&');
}
