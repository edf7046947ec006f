import { expect, test } from 'vitest';
import { sheetGroups } from '../../../renderer/help/sheetGroups';
import { COMMAND_WORDS } from '../../../renderer/palette/otherWords';
import { search } from '../../../renderer/palette/search';
import { EDITOR_COMMAND_IDS, editorCommands, menuBar } from '../../../shared/ipc/editorCommands';

const commands = Object.entries(menuBar).flatMap(([context, groups]) =>
  groups
    .flat()
    .map((id) => ({ id, context, label: editorCommands[id].label, words: COMMAND_WORDS[id] })),
);
const found = (query) => search(commands, query).map(({ id }) => id);

test('every command is in one menu, and so in the palette', () => {
  expect(found('').sort()).toEqual([...EDITOR_COMMAND_IDS].sort());
});

test('every command comes first for its own name', () => {
  for (const { id, label } of commands) expect(found(label)[0], label).toBe(id);
});

test.each([
  ['marker', 'dropCue'],
  ['add marker', 'dropCue'],
  ['keyframe', 'keyTracks'],
  ['dmx', 'addArtNetOutput'],
  ['artnet', 'addArtNetOutput'],
  ['tempo', 'sequenceSettings'],
  ['track mute', 'muteTrack'],
  ['mute track', 'muteTrack'],
  ['new scene', 'addSequence'],
  ['ins ti', 'insertTime'],
  ['quantize', 'quantise'],
  ['saveas', 'saveAs'],
  ['dupilcate seq', 'duplicateSequence'],
  ['timcode', 'timecode'],
  ['  PANIC ', 'panic'],
])('“%s” finds %s first', (query, id) => {
  expect(found(query)[0]).toBe(id);
});

test.each(['zzzz', '(', '.*', 'constructor', 'mute zzzz'])('“%s” finds nothing', (query) => {
  expect(found(query)).toEqual([]);
});

test('names are found without their accents, and inside scripts that have no spaces', () => {
  const names = ['Entrée', '第二幕', '★'].map((label) => ({ label, context: '' }));
  const first = (query) => search(names, query)[0]?.label;
  expect(['entree', '二幕', '★'].map(first)).toEqual(['Entrée', '第二幕', '★']);
});

test('the sheet lists every command that has a key, and finds rows by their keys', () => {
  const labels = (query) =>
    sheetGroups(query, false).flatMap(({ rows }) => rows.map(({ label }) => label));
  const keyed = Object.values(editorCommands).filter(({ keys }) => keys);
  expect(labels('')).toEqual(expect.arrayContaining(keyed.map(({ label }) => label)));
  expect(labels('f11')).toEqual(['Full screen, in its window']);
  expect(labels('ctrl wheel')).toEqual(['Zoom']);
});
