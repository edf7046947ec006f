import { describe, expect, test } from 'vitest';
import { menuTemplate } from '../../../main/menu/menuTemplate';
import { OTHER_CONTROLS } from '../../../renderer/help/otherControls';
import { editorCommands } from '../../../shared/ipc/editorCommands';
import { pages } from './manual';
import { shortcutsPage } from './shortcutsPage';

const KEY = String.raw`(?:F\d+|Page (?:Up|Down)|[A-Z][A-Za-z]*|[\d./=-])`;
const CHORD = new RegExp(String.raw`\b(?:(?:Mod|Ctrl|Shift|Alt)\+)+${KEY}(?![+\w])`, 'g');
const PRESSED = /(?<=\b[Pp]ress )(?:[A-Z]|F\d+)\b(?!\+)/g;
/** A name and its key, as in `**Save** (Mod+S)`. */
const LABELLED = new RegExp(String.raw`[\w…]\*{0,2} \(((?:\w+\+)+${KEY})\)`, 'g');

/** Keys that the system or a text field takes, and so are in no table. */
const OTHER_KEYS = ['Ctrl+C', 'Shift+Enter', 'Shift+Tab'];
/** A button in the window. The tutorial's test chooses from it. */
const WINDOW_MENU = 'Add track';

const commands = Object.values(editorCommands);
const knownKeys = [
  ...commands.flatMap(({ keys = [] }) => keys),
  ...Object.values(OTHER_CONTROLS).flatMap((rows) =>
    rows.flatMap(([, ...inputs]) => inputs.map((input) => input.holding ?? input)),
  ),
  ...OTHER_KEYS,
];
const menuPaths = pathsIn(
  menuTemplate({ steps: {}, recentFiles: [] }, {}, { isMac: false, hasDevTools: false }),
);

function plain(text) {
  return text.replace(/[&…*]/g, '');
}

function pathsIn(entries) {
  return entries.flatMap(({ label, submenu = [] }) =>
    label ? [plain(label), ...pathsIn(submenu).map((rest) => `${plain(label)} › ${rest}`)] : [],
  );
}

test('the page of shortcuts is what the table of commands says', async () => {
  await expect(await shortcutsPage()).toMatchFileSnapshot('../../../docs/shortcuts.md');
});

describe.each(pages)('$file', ({ prose }) => {
  test('its menu paths are in bold, and in the menu bar', () => {
    const bold = /\*\*[^*]+\*\*/g;
    const named = (prose.match(bold) ?? []).filter((text) => text.includes('›')).map(plain);
    const isReal = (path) => menuPaths.includes(path) || path.startsWith(`${WINDOW_MENU} › `);
    expect(named.filter((path) => !isReal(path))).toEqual([]);
    expect(prose.replace(bold, '').match(/\w+ › \w+/g)).toBeNull();
    expect(prose.match(/\w+ [>▸→] [A-Z]\w+/g)).toBeNull();
  });

  test('the keys that it names do something', () => {
    const named = [...(prose.match(CHORD) ?? []), ...(prose.match(PRESSED) ?? [])];
    expect(named.filter((keys) => !knownKeys.includes(keys.replace(' ', '')))).toEqual([]);
  });

  test('a shortcut in brackets is that of the command named before it', () => {
    const wrong = [...prose.matchAll(LABELLED)].filter(({ 1: chord, index }) => {
      const words = plain(prose.slice(0, prose.indexOf(' (', index)));
      const command = commands.find(({ keys }) => keys?.includes(chord));
      return !command || !words.toLowerCase().endsWith(plain(command.label).toLowerCase());
    });
    expect(wrong.map(([, chord]) => chord)).toEqual([]);
  });
});
