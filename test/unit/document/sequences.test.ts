import { describe, expect, test } from 'vitest';
import { nestableIn } from '../../../shared/document/nesting';
import { LIMITS } from '../../../shared/model/limits';
import { SECOND as S } from '../../../shared/timeline/time';
import { documentOf, NO_SELECTION, projectOf } from '../support/projects';

/** A document with a sequence for each letter. The first has a track with a range from 1 to 3 s. */
function sequences(letters: string) {
  const [first, ...others] = letters;
  const document = documentOf(projectOf(['X@1+2'], { name: first }));
  const run = (command) => document.execute(command, NO_SELECTION);
  const all = () => document.index.project.sequences;
  const named = (name) => all().find((sequence) => sequence.name === name);
  const change = (name, changes) =>
    run({ type: 'changeSequence', sequence: named(name).id, changes });
  for (const name of others) {
    const { sequence } = run({ type: 'addSequence', after: all().at(-1).id });
    run({ type: 'changeSequence', sequence, changes: { name } });
  }
  return {
    document,
    run,
    named,
    change,
    names: () => all().map(({ name }) => name),
    on: (type, name, rest = {}) => run({ type, sequence: named(name).id, ...rest }),
    itemsOf: (name) => named(name).tracks.flatMap((track) => document.index.itemsOn(track).slice()),
    nest: (outer, inner, rest = {}) =>
      run({
        type: 'nestSequence',
        outer: named(outer).id,
        inner: named(inner).id,
        time: 0,
        ...rest,
      }).items[0],
  };
}

describe('sequences', () => {
  test('a new one follows the one given, takes its time base, and is shown', () => {
    const { run, change, named, names } = sequences('AB');
    const timeBase = { frameRate: 25, startTimecode: '01:00:00:00', tempo: 90, beatsPerBar: 3 };
    change('A', { timeBase });
    const selection = run({ type: 'addSequence', after: 'main' });
    expect(names()).toEqual(['A', 'Sequence 3', 'B']);
    expect(named('Sequence 3')).toMatchObject({ id: selection.sequence, timeBase, tracks: [] });
  });

  test('a duplicate keeps its items’ ids, and is edited apart from the original', () => {
    const { run, on, itemsOf, names } = sequences('AB');
    on('duplicateSequence', 'A');
    expect(names()).toEqual(['A', 'A 2', 'B']);
    const [[original], [copy]] = [itemsOf('A'), itemsOf('A 2')];
    expect(copy).toEqual({ ...original, key: copy.key, track: copy.track });
    run({ type: 'deleteItems', items: [copy.key] });
    expect([itemsOf('A'), itemsOf('A 2')]).toEqual([[original], []]);
  });

  test('a move to where one already is leaves no step', () => {
    const { document, on, names } = sequences('ABC');
    on('moveSequence', 'A', { position: 9 });
    const { state } = document;
    on('moveSequence', 'A', { position: 2 });
    expect(names()).toEqual(['B', 'C', 'A']);
    expect(document.state).toBe(state);
  });

  test('the last one cannot be deleted', () => {
    expect(() => sequences('A').on('deleteSequence', 'A')).toThrow('at least one sequence');
  });

  test('deleting one keeps the cues and keys that referred to it, and undo ties them again', () => {
    const { document, run, on, nest, named, itemsOf } = sequences('AB');
    nest('B', 'A');
    const [track] = on('addTrack', 'B', { kind: 'curve' }).tracks;
    const fields = { time: 0, value: 1, follow: { sequence: 'main', offset: 0 } };
    run({ type: 'addItems', items: [{ track, fields }] });
    const before = document.index.project;

    expect(on('deleteSequence', 'A').sequence).toBe(named('B').id);
    expect(itemsOf('B')).toMatchObject([{ label: 'A', duration: 3 * S }, { value: 1 }]);
    expect(document.index.referrers).toEqual([]);
    document.undo();
    expect(document.index.project).toEqual(before);
    expect(document.index.referrersTo('main')).toHaveLength(2);
  });

  test('one cannot be deleted from under a locked track that plays it', () => {
    const { run, on, nest, named } = sequences('AB');
    nest('A', 'B', { track: 1 });
    run({ type: 'changeTracks', tracks: [1], changes: { locked: true } });
    expect(() => on('deleteSequence', 'B')).toThrow('“Track 1” is locked');
    expect(named('B')).toBeDefined();
  });
});

describe('nesting', () => {
  test.each([
    [1, 3],
    [4, 12],
    [-1, 3],
  ])('a sequence of 3 s with loops %i makes a cue of %i s', (loops, seconds) => {
    const { change, nest, itemsOf } = sequences('AB');
    change('A', { loops });
    nest('B', 'A', { time: S });
    const actions = [{ type: 'play', sequence: 'main', offset: 0 }];
    expect(itemsOf('B')).toMatchObject([{ label: 'A', time: S, duration: seconds * S, actions }]);
  });

  test('the track that it makes goes in the same undo', () => {
    const { document, nest, named } = sequences('AB');
    nest('B', 'A');
    document.undo();
    expect(named('B').tracks).toEqual([]);
  });

  test('a cycle is refused with its path, and is not on offer', () => {
    const { document, nest, named } = sequences('ABCD');
    nest('A', 'B');
    nest('B', 'C');
    expect(() => nest('C', 'A')).toThrow('cannot contain itself: “C” → “A” → “B” → “C”.');
    expect(() => nest('D', 'D')).toThrow('“D” → “D”');
    expect(named('C').tracks).toEqual([]);
    expect(nestableIn(document.index, named('C'))).toEqual([named('D')]);
  });

  test('moving a cue into the sequence that it plays is refused', () => {
    const { run, nest } = sequences('AB');
    const items = [nest('B', 'A')];
    expect(() => run({ type: 'changeItems', items, changes: {}, track: 1 })).toThrow('“A” → “A”');
  });

  test('a chain is refused with its path once it is too deep, at either end', () => {
    const letters = 'ABCDEFGHIJKLMNOP'.slice(0, LIMITS.sequenceDepth + 1);
    const { document, nest, named } = sequences(`${letters}Z`);
    [...letters.slice(1)].forEach((inner, place) => nest(letters[place], inner));
    const path = [...letters].map((name) => `“${name}”`).join(' → ');
    expect(() => nest(letters.at(-1), 'Z')).toThrow(`more than 8 deep: ${path} → “Z”.`);
    expect(() => nest('Z', 'A')).toThrow(`“Z” → ${path}.`);
    expect(nestableIn(document.index, named(letters.at(-1)))).toEqual([]);
  });

  test('a curve track cannot take one', () => {
    const { on, nest } = sequences('AB');
    const [track] = on('addTrack', 'A', { kind: 'curve' }).tracks;
    expect(() => nest('A', 'B', { track })).toThrow('A cue cannot go on');
  });

  test('a cue cannot play a sequence that is not there', () => {
    const actions = [{ type: 'play', sequence: 'gone', offset: 0 }];
    expect(() =>
      sequences('A').run({ type: 'changeItems', items: [2], changes: { actions } }),
    ).toThrow('There is no sequence “gone”');
  });

  test('trimming the start keeps the contents in place, and stops where they begin', () => {
    const { run, on, nest, itemsOf } = sequences('AB');
    const items = [nest('B', 'A', { time: 4 * S })];
    const place = () =>
      itemsOf('B').flatMap((cue) => [cue.time, cue.duration, cue.actions[0].offset]);
    run({ type: 'resizeItems', items, edge: 'start', by: S });
    expect(place()).toEqual([5 * S, 2 * S, S]);
    run({ type: 'resizeItems', items, edge: 'start', by: -3 * S });
    expect(place()).toEqual([4 * S, 3 * S, 0]);
    on('removeTime', 'B', { time: 3 * S, duration: 2 * S });
    expect(place()).toEqual([3 * S, 2 * S, S]);
  });
});
