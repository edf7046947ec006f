import { expect, test } from 'vitest';
import { SECOND as S } from '../../../shared/timeline/time';
import { documentOf, NO_SELECTION, projectOf } from '../support/projects';

const NUMBER = { type: 'number' };
const COLOUR = { type: 'colour' };
const choice = (...options) => ({ type: 'choice', options });
const wave = { shape: 'sine', period: S, magnitude: 1, phase: 0, offset: 0, mode: 'absolute' };

/** A curve with these values a second apart, from 0. */
function curve(parameter, ...values) {
  const document = documentOf(projectOf([]));
  const run = (command) => document.execute(command, NO_SELECTION);
  const settings = { parameter };
  const [track] = run({ type: 'addTrack', sequence: 'main', kind: 'curve', settings }).tracks;
  const add = (...keys) =>
    run({
      type: 'addItems',
      items: keys.map(([seconds, value]) => ({ track, fields: { time: seconds * S, value } })),
    }).items;
  return {
    document,
    run,
    add,
    keys: add(...values.entries()),
    change: (changes) => run({ type: 'changeTracks', tracks: [track], changes }),
    sketch: () =>
      [...document.index.itemsOn(track)].map(({ value, time }) => `${value}@${time / S}`).join(' '),
  };
}

test('a key that is added or moved onto another replaces it, until that is undone', () => {
  const { document, run, add, keys, sketch } = curve(NUMBER, 5, 6, 7);
  add([2, 9]);
  run({ type: 'moveItems', items: [keys[0]], by: S });
  expect(sketch()).toBe('5@1 9@2');
  document.undo();
  document.undo();
  expect(sketch()).toBe('5@0 6@1 7@2');
});

test('keys that move together replace none of their own, and a jump stays a jump', () => {
  const { run, add, keys, sketch } = curve(NUMBER, 5, 6);
  run({ type: 'moveItems', items: [...keys, ...add([2, 7], [2, 8])], by: S });
  expect(sketch()).toBe('5@1 6@2 7@3 8@3');
});

test('changing the value of one key of a jump keeps the other', () => {
  const { run, add, sketch } = curve(NUMBER, 5);
  const [first] = add([1, 6], [1, 7]);
  run({ type: 'changeItems', items: [first], changes: { value: 0 } });
  expect(sketch()).toBe('5@0 0@1 7@1');
});

test.each([
  [NUMBER, [0.5, 3], { type: 'angle' }, '0.5@0 3@1'],
  [NUMBER, [0.5], COLOUR, '#ffffff@0'],
  [COLOUR, ['#102030'], { type: 'number', min: 2, max: 4 }, '2@0'],
  [choice('a', 'b'), ['a', 'b'], choice('a', 'c'), 'a@0 c@1'],
  [choice('a', 'b', 'c'), ['b', 'c'], choice('a', 'c'), 'a@0 c@1'],
])('keys of %j at %j are refitted to %j', (from, values, parameter, expected) => {
  const { change, sketch } = curve(from, ...values);
  change({ parameter });
  expect(sketch()).toBe(expected);
});

test.each([
  [NUMBER, 'high', 'The key’s value must be a number'],
  [COLOUR, 1, 'The key’s value must be a colour'],
  [COLOUR, 'red', 'The key’s value must be a colour'],
  [choice('a', 'b'), 'c', 'The key’s value must be one of "a", "b".'],
])('a parameter of %j refuses the value %j', (parameter, value, reason) => {
  expect(() => curve(parameter, value)).toThrow(reason);
});

test.each([
  [COLOUR, '#102030'],
  [choice('a'), 'a'],
])('a wave and a parameter of %j are refused, whichever comes first', (parameter, value) => {
  expect(() => curve(parameter, value).change({ wave })).toThrow(/wave .*a number or an angle/);
  const { change, sketch } = curve(NUMBER, 1);
  change({ wave });
  expect(() => change({ parameter })).toThrow(/wave .*a number or an angle/);
  expect(sketch()).toBe('1@0');
});
