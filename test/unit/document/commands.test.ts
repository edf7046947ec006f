import { describe, expect, test } from 'vitest';
import { Refusal } from '../../../shared/model/Refusal';
import { LATEST_TIME, SECOND as S } from '../../../shared/timeline/time';
import { documentOf, keysOf, NO_SELECTION, projectOf, sketchOf } from '../support/projects';

const ABC = 'A@1 B@3 C@5';
const sequence = 'main';

/** Runs a command whose `items` may be given as labels. */
function run(document, command) {
  const { items } = command;
  const aimed = typeof items === 'string' ? { items: keysOf(document, items) } : {};
  return document.execute({ ...command, ...aimed }, NO_SELECTION);
}

const add = (fields, track = 1) => ({ type: 'addItems', items: [{ track, fields }] });
const move = (items, by, tracks?) => ({ type: 'moveItems', items, by: by * S, tracks });
const resize = (items, edge, by) => ({ type: 'resizeItems', items, edge, by: by * S });
const change = (items, changes, track?) => ({ type: 'changeItems', items, changes, track });
const scale = (items, factor) => ({ type: 'scaleItems', items, factor });
const stretch = (type, time, length) => ({ type, sequence, time: time * S, duration: length * S });
const setTrack = (changes, track = 1) => ({ type: 'changeTracks', tracks: [track], changes });
const setSequence = (changes) => ({ type: 'changeSequence', sequence, changes });
const insert = (time, push = 'track') => ({
  type: 'insertItem',
  track: 1,
  time: time * S,
  interval: 2 * S,
  fields: { label: 'X' },
  push,
});

describe('a command, its label and its undo', () => {
  // prettier-ignore
  test.each([
    ['Add cue', [ABC], add({ time: 3 * S, label: 'X' }), ['A@1 B@3 X@3 C@5']],
    ['Change 2 cues', [ABC], change('AB', { label: 'X' }), ['X@1 X@3 C@5']],
    ['Change cue', [ABC, ''], change('A', {}, 2), ['B@3 C@5', 'A@1']],
    ['Cut 2 cues', [ABC], { type: 'deleteItems', items: 'AC', verb: 'Cut' }, ['B@3']],
    ['Move cue', [ABC], move('C', -4), ['A@1 C@1 B@3']],
    ['Move 2 cues', ['A@1', 'B@2'], move('AB', 1, [{ from: 1, to: 2 }]), ['', 'A@2 B@3']],
    ['Duplicate cue', [ABC], { type: 'duplicateItems', items: 'A', by: S }, ['A@1 A@2 B@3 C@5']],
    ['Resize 2 cues', ['A@1+1 B@3+4'], resize('AB', 'end', -2), ['A@1 B@3+2']],
    ['Resize 2 cues', ['A@1+1 B@3+4'], resize('AB', 'start', 2), ['A@2 B@5+2']],
    ['Resize cue', ['A@1+1'], resize('A', 'start', -5), ['A@0+2']],
    ['Scale 3 cues', ['A@1 B@3+1 C@5'], scale('ABC', 2), ['A@1 B@5+2 C@9']],
    ['Scale 2 cues', ['A@0 B@0.000003'], scale('AB', 0.5), ['A@0 B@0.000002']],
    ['Insert cue', [ABC, 'D@4'], insert(3), ['A@1 X@3 B@5 C@7', 'D@4']],
    ['Insert cue', [ABC, 'D@4'], insert(2, 'sequence'), ['A@1 X@2 B@5 C@7', 'D@6']],
    ['Insert time', ['A@1+2 B@2+2 C@3+1'], stretch('insertTime', 3, 2), ['A@1+2 B@2+4 C@5+1']],
    ['Insert time', [{ cues: ABC, locked: true }, 'D@4'], stretch('insertTime', 0, 1), [ABC, 'D@5']],
    ['Remove time', [ABC], stretch('removeTime', 3, 2), ['A@1 C@3']],
    ['Remove time', ['A@1+3 B@2+5 C@3+2 D@4+3'], stretch('removeTime', 3, 2), ['A@1+2 B@2+3 D@3+2']],
    ['Add track', [ABC], { type: 'addTrack', sequence, kind: 'cues', position: 0 }, ['', ABC]],
    ['Move track', [ABC, 'D@1', ''], { type: 'moveTrack', track: 1, position: 1 }, ['D@1', ABC, '']],
    ['Duplicate track', [{ cues: ABC, locked: true }, ''], { type: 'duplicateTrack', track: 1 }, [ABC, ABC, '']],
    ['Clear track', [ABC, 'D@1'], { type: 'clearTracks', tracks: [1] }, ['', 'D@1']],
    ['Delete 2 tracks', [ABC, 'D@1', 'E@1'], { type: 'deleteTracks', tracks: [1, 3] }, ['D@1']],
    ['Delete track', [ABC], { type: 'deleteTracks', tracks: [1, 1] }, []],
    ['Mute track', [ABC], setTrack({ muted: true }), [ABC]],
    ['Unlock track', [{ locked: true }], setTrack({ locked: false }), ['']],
    ['Change loops', [ABC], setSequence({ loops: -1 }), [ABC]],
    ['Move 3 cues', [{ cues: ABC, exclusive: true }], move('ABC', 2), ['A@3 B@5 C@7']],
  ])('%s in %j', (label, tracks, command, expected) => {
    const document = documentOf(projectOf(tracks));
    run(document, command);
    expect(sketchOf(document)).toEqual(expected);
    expect(document.history).toEqual({ labels: [label], done: 1 });
    document.undo();
    expect(document.index.project).toStrictEqual(projectOf(tracks));
  });
});

test('a fixed duration and the loop range follow inserted and removed time', () => {
  const bounds = { duration: 8 * S, loopRange: { from: 2 * S, to: 4 * S } };
  const document = documentOf(projectOf([ABC], bounds));
  run(document, stretch('insertTime', 3, 1));
  expect(document.index.sequence(sequence)).toMatchObject({
    duration: 9 * S,
    loopRange: { from: 2 * S, to: 5 * S },
  });
  run(document, stretch('removeTime', 1, 5));
  expect(document.index.sequence(sequence).duration).toBe(4 * S);
  expect(document.index.sequence(sequence)).not.toHaveProperty('loopRange');
});

test('a field given as undefined is removed', () => {
  const document = documentOf(projectOf([ABC]));
  run(document, change('A', { data: '[1]' }));
  expect(document.index.item(2).data).toBe('[1]');
  run(document, change('A', { data: undefined }));
  expect(document.index.item(2)).not.toHaveProperty('data');
});

describe('a refused command says why and changes nothing', () => {
  const project = projectOf([
    { name: 'Free', cues: 'A@1 B@1' },
    { name: 'Safe', cues: 'L@2', locked: true },
    { name: 'Only', cues: 'E@1 F@3', exclusive: true },
  ]);
  const LOCKED = 'The track “Safe” is locked.';
  const TAKEN = '“Only” is exclusive, and already has a cue at 00:01.000.';
  const withProto = (fields) => ({ ...fields, ...JSON.parse('{"__proto__":{"data":"x"}}') });

  test.each([
    [add({ time: 0 }, 2), LOCKED],
    [move('AL', 1), LOCKED],
    [move('A', 0, [{ from: 1, to: 2 }]), LOCKED],
    [move('L', 0, [{ from: 2, to: 1 }]), LOCKED],
    [change('L', { label: 'X' }), LOCKED],
    [{ type: 'deleteItems', items: 'AL' }, LOCKED],
    [{ type: 'clearTracks', tracks: [1, 2] }, LOCKED],
    [{ type: 'deleteTracks', tracks: [1, 2] }, LOCKED],
    [add({ time: S }, 3), TAKEN],
    [move('F', -2), TAKEN],
    [scale('EF', 1e-9), TAKEN],
    [setTrack({ exclusive: true }), '“Free” cannot be exclusive: it has two cues at 00:01.000.'],
    [move('AF', -2), 'A cue cannot start before 0.'],
    [scale('AF', 1e308), 'A cue cannot end after the latest time'],
    [add({ time: LATEST_TIME, duration: 1 }), 'A cue cannot end after the latest time'],
    [scale('A', 0), 'The command’s factor must be more than 0.'],
    [move([99], 1), 'That item is no longer in the project.'],
    [move([], 1), 'The command’s items must not be empty.'],
    [add({ time: 0 }, 99), 'That track is no longer in the project.'],
    [add({}), 'The cue’s time is missing.'],
    [add({ time: 0.5 }), 'The cue’s time must be a whole number, not 0.5.'],
    [add({ time: 0, key: 1 }), 'The cue has no field "key".'],
    [add(withProto({ time: 0 })), 'The cue has no field "__proto__".'],
    [setSequence({ endEvents: [withProto({ label: '' })] }), 'has no field "__proto__".'],
    [change('A', { data: '{' }), 'The cue’s data must be valid JSON.'],
    [setTrack({ colour: 'red' }), 'The track’s colour must be a colour such as'],
    [setSequence({ loopRange: { from: 2, to: 1 } }), 'loopRange.to must be later than its start.'],
    [setSequence({ timeBase: { frameRate: 25 } }), 'timeBase.startTimecode is missing.'],
    [setSequence({ tracks: [] }), 'The sequence has no field "tracks".'],
    [{ type: 'toString' }, 'There is no command “toString”.'],
  ])('%j', (command, message) => {
    const document = documentOf(project);
    const { snapshot } = document;
    expect(() => run(document, command)).toThrow(Refusal);
    expect(() => run(document, command)).toThrow(message);
    expect(document.snapshot).toEqual(snapshot);
    expect(document.history.labels).toEqual([]);
  });
});

test.each([
  move('A', 0),
  resize('A', 'end', -1),
  scale('ABC', 1),
  change('A', { label: 'A' }),
  stretch('insertTime', 6, 1),
  stretch('removeTime', 1, 0),
  setTrack({ muted: false }),
  setSequence({ duration: undefined, endEvents: [] }),
  { type: 'moveTrack', track: 2, position: 9 },
  { type: 'clearTracks', tracks: [2] },
])('%j changes nothing, and so leaves no step', (command) => {
  const document = documentOf(projectOf([ABC, '']));
  run(document, command);
  expect(document.history.labels).toEqual([]);
});
