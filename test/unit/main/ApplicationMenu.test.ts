import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ApplicationMenu } from '../../../main/menu/ApplicationMenu';
import { EDITOR_COMMAND_IDS } from '../../../shared/ipc/editorCommands';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const flatten = (entries) => entries.flatMap((entry) => [entry, ...flatten(entry.submenu ?? [])]);

function start(platform = {}) {
  const builds = [];
  const entries = () => builds.at(-1);
  const item = (id) => entries().find((entry) => entry.id === id);
  const install = (template) => {
    builds.push(flatten(template));
    return { getMenuItemById: item };
  };
  const actions = { run: vi.fn(), openRecent: vi.fn(), clearRecent: vi.fn() };
  const menu = new ApplicationMenu(
    { isMac: false, hasDevTools: false, ...platform, install },
    actions,
  );
  return { menu, actions, builds, entries, item };
}

test('every command is in the menu once, with a shortcut that is shown but left to the window', () => {
  const { entries, item } = start();
  const commands = entries().filter((entry) => entry.id);
  expect(commands.map(({ id }) => id).sort()).toEqual([...EDITOR_COMMAND_IDS].sort());
  expect(commands.filter((entry) => entry.registerAccelerator !== false)).toEqual([]);
  expect(item('saveAs').accelerator).toBe('CommandOrControl+Shift+S');
});

test('every menu is named, and opens with a letter of its own', () => {
  const menus = start()
    .entries()
    .filter(
      ({ label, submenu }) => submenu && !['Open Recent', 'Export As', 'Theme'].includes(label),
    );
  expect(menus.map(({ label }) => label).join(' ')).toBe(
    '&File &Edit &Timeline &Notes T&rack &Sequence &Output &Playback Pro&gress &View &Help',
  );
});

test('each platform has its own entries, and developer tools appear only in development', () => {
  const roles = (platform) =>
    start(platform)
      .entries()
      .flatMap(({ role }) => role ?? []);
  expect(roles({})).toEqual(['quit', 'togglefullscreen']);
  expect(roles({ hasDevTools: true })).toContain('toggleDevTools');
  expect(roles({ isMac: true })).toEqual([
    'appMenu',
    'close',
    'togglefullscreen',
    'windowMenu',
    'help',
  ]);
});

test('Undo and Redo name their steps, after one rebuild for a burst of edits', () => {
  const { menu, builds, item } = start();
  menu.showHistory({ labels: ['Move 3 cues'], done: 1 });
  menu.showHistory({ labels: ['Move 3 cues', 'Add cue'], done: 1 });
  expect(builds).toHaveLength(1);
  vi.runAllTimers();
  expect([item('undo').label, item('redo').label]).toEqual(['Undo Move 3 cues', 'Redo Add cue']);
  menu.showHistory({ labels: ['Add track', 'Move 3 cues', 'Add cue'], done: 2 });
  vi.runAllTimers();
  expect(builds).toHaveLength(2);
});

test('ticks and greyed entries are set in place, and survive a rebuild', () => {
  const { menu, builds, item } = start();
  const shown = () => [item('cut').enabled, item('copy').enabled, item('loop').checked];
  menu.setState({ disabled: ['cut'], checked: ['loop'] });
  vi.runAllTimers();
  expect(shown()).toEqual([false, true, true]);
  expect(builds).toHaveLength(1);
  menu.showRecentFiles(['/a.cuelane']);
  vi.runAllTimers();
  expect(shown()).toEqual([false, true, true]);
});

test('a click goes to the window, and leaves the tick for the window to set', () => {
  const { actions, item } = start();
  item('loop').checked = true;
  item('loop').click(item('loop'), undefined, {});
  expect(actions.run).toHaveBeenCalledWith('loop');
  expect(item('loop').checked).toBe(false);
});

test('of the shortcuts that the window leaves alone, only those for text reach it again', () => {
  const { actions, item } = start({ isMac: true });
  for (const id of ['delete', 'dropCue', 'paste']) {
    item(id).click(item(id), undefined, { triggeredByAccelerator: true });
  }
  expect(actions.run.mock.calls).toEqual([['paste']]);
});

test('an ampersand in a recent file’s name stays text', () => {
  const { menu, actions, entries } = start();
  menu.showRecentFiles(['/R&J.cuelane']);
  vi.runAllTimers();
  entries()
    .find(({ label }) => label === '/R&&J.cuelane')
    .click();
  expect(actions.openRecent).toHaveBeenCalledWith('/R&J.cuelane');
});
