import { expect, test } from 'vitest';
import { commandForKey } from '../../../shared/ipc/commandKeys';
import { shortcutText } from '../../../renderer/editor/shortcuts';
import { editorCommands } from '../../../shared/ipc/editorCommands';

const KEYS = {
  Space: ' ',
  Plus: '+',
  Left: 'ArrowLeft',
  Right: 'ArrowRight',
  Up: 'ArrowUp',
  Down: 'ArrowDown',
};

test.each([false, true])(
  'every shortcut reaches its own command and no other (Mac: %s)',
  (isMac) => {
    for (const [id, { keys = [] }] of Object.entries(editorCommands)) {
      for (const parts of keys.map((shortcut) => shortcut.split('+'))) {
        const press = {
          key: KEYS[parts.at(-1)] ?? parts.at(-1),
          [isMac ? 'metaKey' : 'ctrlKey']: parts.includes('Mod'),
          shiftKey: parts.includes('Shift'),
          altKey: parts.includes('Alt'),
        };
        expect(commandForKey(press, isMac), parts.join('+')).toBe(id);
      }
    }
  },
);

test('no two commands share a key', () => {
  const keys = Object.values(editorCommands).flatMap(({ keys = [] }) => keys);
  expect(keys.filter((key, place) => keys.indexOf(key) !== place)).toEqual([]);
});

test.each([
  ['German ?', { key: '?', code: 'Minus', shiftKey: true }, 'shortcuts'],
  ['German /', { key: '/', code: 'Digit7', ctrlKey: true, shiftKey: true }, 'shortcuts'],
  ['Russian P', { key: 'З', code: 'KeyP', ctrlKey: true, shiftKey: true }, 'palette'],
  ['Russian', { key: 'я', code: 'KeyZ', ctrlKey: true }, 'undo'],
  ['German', { key: 'z', code: 'KeyY', ctrlKey: true }, 'undo'],
  ['German AltGr', { key: '[', code: 'Digit8', ctrlKey: true, altKey: true }, 'slower'],
  ['French', { key: '1', code: 'Digit1', ctrlKey: true, shiftKey: true }, 'showCueList'],
  ['American', { key: '+', code: 'Equal', shiftKey: true }, 'zoomIn'],
])('shortcuts work on other layouts: %s', (_, press, command) => {
  expect(commandForKey(press, false)).toBe(command);
});

test('the other platform’s modifier is left to the system', () => {
  expect(commandForKey({ key: 'm', metaKey: true }, false)).toBeUndefined();
  expect(commandForKey({ key: 'm', ctrlKey: true }, true)).toBeUndefined();
});

test('shortcuts read as they do on the platform', () => {
  expect([shortcutText('redo', false), shortcutText('redo', true)]).toEqual([
    'Ctrl+Shift+Z',
    '⌘⇧Z',
  ]);
  expect(shortcutText('clearTrack', false)).toBe('');
});
