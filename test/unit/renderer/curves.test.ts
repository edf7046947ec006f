import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { clipboardText, pasteCommand } from '../../../renderer/editor/clipboard';
import {
  deviceTracks,
  keysBetween,
  neighbouringKeyTime,
  presentKey,
} from '../../../renderer/editor/keying';
import { timeFormat } from '../../../renderer/editor/timeFormat';
import { steppedValue, valueText } from '../../../renderer/editor/values';
import { sheetFor } from '../../../renderer/inspector/sheetFor';
import { bezierHandles } from '../../../renderer/timeline/curves/bezierHandles';
import { outlines, stepsOf } from '../../../renderer/timeline/curves/outline';
import { shownKeys } from '../../../renderer/timeline/curves/shownKeys';
import { valueAxis } from '../../../renderer/timeline/curves/valueAxis';
import { curveLane } from '../../../renderer/timeline/lanes/curveLane';
import { TimeIndex } from '../../../shared/timeline/TimeIndex';
import { checkLaw } from '../support/laws';
import { documentOf, NO_SELECTION, projectOf } from '../support/projects';

const UNIT = { type: 'number', min: 0, max: 1 };
const MODES = { type: 'choice', options: ['off', 'on'] };
const WAVE = {
  shape: 'square',
  period: 100,
  magnitude: 0.5,
  phase: 0,
  offset: 0.5,
  mode: 'absolute',
};

/** Keys are `[time, value, ease]`, and a time is its own pixel unless a scale is given. */
function rigOf(...curves) {
  const sketches = curves.map(({ keys = [], ...settings }) => ({
    kind: 'curve',
    parameter: UNIT,
    ...settings,
    cues: keys.map(([time, value, ease = 'linear']) => ({ time, value, ease })),
  }));
  const project = projectOf(sketches);
  for (const track of project.sequences[0].tracks) {
    delete track.exclusive;
    delete track.chase;
  }
  const document = documentOf(project);
  const { index } = document;
  const sequence = () => index.project.sequences[0];
  const keys = (track = 1) => index.itemsOn(track).slice();
  const lane = ({ from = 0, resolution = 1, selected = [], ...preview } = {}) => ({
    track: index.track(1),
    top: 0,
    height: 123,
    items: index.itemsOn(1),
    scale: {
      width: 400,
      resolution,
      xOf: (time) => (time - from) / resolution,
      timeAt: (x) => from + x * resolution,
    },
    source: {
      selected: new Map([[1, new TimeIndex(selected)]]),
      isSelected: (key) => selected.includes(key),
      ...preview,
    },
    curves: { index },
  });
  const run = (command) => document.execute(command, NO_SELECTION);
  const set = (label, value, items = []) => {
    const source = {
      index,
      sequence: sequence(),
      times: timeFormat('seconds', sequence().timeBase),
    };
    const { properties } = sheetFor(source, { items, tracks: [index.track(1)] }, false);
    run(properties.find((property) => property.label === label).command(value));
  };
  return { index, tracks: sequence().tracks, keys, lane, run, set };
}

const drawn = (lane) => outlines(lane, shownKeys(lane));

describe('a lane', () => {
  test('of 100,000 keys costs what its width does, and loses no peak', () => {
    const keys = Array.from({ length: 100_000 }, (_, n) => [n * 10, n % 9973 ? 0.5 : n % 2]);
    const rig = rigOf({ keys });
    checkLaw(
      fc.property(fc.nat(900_000), fc.integer({ min: 4, max: 12 }), (from, power) => {
        const lane = rig.lane({ from, resolution: 2 ** power });
        const shown = shownKeys(lane);
        expect(shown.size).toBeLessThan(4 * 420);
        for (let time = 0; time < 1e6; time += 99_730) {
          if (time < from || time > lane.scale.timeAt(400)) continue;
          expect(shown.startingAt(time)).toHaveLength(1);
        }
      }),
    );
  });

  test('draws a cut and a square wave upright', () => {
    const cut = rigOf({
      keys: [
        [0, 0],
        [1234, 1, 'cut'],
      ],
    });
    const edges = (lane) => stepsOf(drawn(lane)[0]).map(({ left }) => left);
    expect(edges(cut.lane({ resolution: 100 }))).toEqual([0, 12.34]);
    const square = rigOf({ wave: { ...WAVE, period: 30_100 } });
    expect(edges(square.lane({ resolution: 100 }))).toEqual([0, 150.5, 301]);
  });

  test('draws a dense wave as its two edges', () => {
    const edges = drawn(rigOf({ wave: WAVE }).lane({ resolution: 1000 }));
    expect(edges.map((edge) => stepsOf(edge).map(({ value }) => value))).toEqual([[1], [0]]);
  });

  test('previews a drag, without the key landed on, and on the scale that it had', () => {
    const rig = rigOf({
      parameter: { type: 'number' },
      keys: [
        [0, 10],
        [100, 20],
        [200, 30],
      ],
    });
    const change = (key) => ({ ...key, time: 200, value: 500 });
    const lane = rig.lane({ selected: [rig.keys()[1]], preview: { change, shifts: [100, 100] } });
    expect(
      shownKeys(lane)
        .slice()
        .map(({ value }) => value),
    ).toEqual([10, 500]);
    expect([10, 20, 30].map(valueAxis(lane).yOf)).toEqual([111, 61, 11]);
  });

  test('heads for the next key that stays when those beyond the view are dragged away', () => {
    const rig = rigOf({
      keys: [
        [0, 0],
        [500, 1],
        [600, 1],
        [800, 0.5],
      ],
    });
    const change = (key) => ({ ...key, time: key.time + 1000 });
    const preview = { change, shifts: [1000, 1000] };
    const [line] = drawn(rig.lane({ selected: rig.keys().slice(1, 3), preview }));
    expect(line.at(-1)).toEqual({ x: 400, value: 0.25 });
  });

  test('finds keys by time and by value', () => {
    const lane = rigOf({
      keys: [
        [100, 0],
        [104, 1],
      ],
    }).lane();
    expect(curveLane.hitTest(lane, { x: 100, y: 13 }).item.value).toBe(1);
    expect(curveLane.hitTest(lane, { x: 100, y: 60 })).toBeUndefined();
    const box = { from: 0, to: 200, top: 60, bottom: 120 };
    expect(curveLane.itemsInBox(lane, box).map(({ value }) => value)).toEqual([0]);
  });

  test('keeps a dragged handle between its keys in time, and lets it overshoot', () => {
    const rig = rigOf({
      keys: [
        [100, 0],
        [200, 0.5, [0.4, 0, 0.6, 1]],
      ],
    });
    const lane = rig.lane({ selected: [rig.keys()[0]] });
    const [first] = bezierHandles(lane, lane.items);
    expect(first.draggedTo({ time: 300, y: 11 }).changes).toEqual({ ease: [1, 2, 0.6, 1] });
  });
});

describe('keying', () => {
  test('takes the value without the wave, and keeps the ease of a key that is there', () => {
    const { index, tracks } = rigOf(
      {
        wave: WAVE,
        keys: [
          [0, 0],
          [100, 1, 'ease'],
        ],
      },
      { name: 'a' },
    );
    expect(presentKey({ index }, tracks[0], 25)).toEqual({
      time: 25,
      value: 0.125,
      ease: 'linear',
    });
    expect(presentKey({ index }, tracks[0], 100).ease).toBe('ease');
    expect(presentKey({ index }, tracks[1], 0, new Map([['a', 0.3]])).value).toBe(0.3);
    expect(presentKey({ index }, tracks[1], 0, new Map([['a', 'on']])).value).toBe(0);
  });

  test('a device takes in its unlocked tracks and no others', () => {
    const names = ['a:x', 'a:y', 'a:z', 'b:x', 'c', 'd'];
    const { tracks } = rigOf(...names.map((name) => ({ name, locked: name === 'a:z' })));
    const keyed = deviceTracks(tracks, [tracks[0], tracks[4]]);
    expect(keyed.map(({ name }) => name)).toEqual(['a:x', 'a:y', 'c']);
  });

  test('stepping and deleting leave out the keys right on their times', () => {
    const { index, tracks } = rigOf(
      {
        keys: [
          [1, 0],
          [5, 0],
          [20, 0],
        ],
      },
      {
        keys: [
          [3, 0],
          [9, 0],
        ],
      },
    );
    expect([-1, 1].map((way) => neighbouringKeyTime(index, tracks, 5, way))).toEqual([3, 9]);
    expect(keysBetween(index, tracks, 1, 9).map(({ time }) => time)).toEqual([5, 3]);
  });

  test('pasted keys find a track of their own type', () => {
    const rig = rigOf({ parameter: MODES, keys: [[0, 'on']] }, {});
    rig.run(pasteCommand(clipboardText(rig.keys(), rig.tracks), 7, rig.tracks, rig.tracks[1]));
    expect(rig.keys().map(({ time }) => time)).toEqual([0, 7]);
  });
});

test.each([
  [0.06, UNIT, 1, '0.07'],
  [1, UNIT, 1, '1.00'],
  [0, { type: 'angle' }, -1, '-1.0°'],
  ['off', MODES, 1, 'on'],
  ['#646464', { type: 'colour' }, -1, '#5f5f5f'],
])('%s of %j steps by %i to %s', (value, parameter, steps, text) => {
  expect(valueText(steppedValue(value, parameter, steps), parameter)).toBe(text);
});

describe('the inspector', () => {
  test('centres a wave that goes relative, and drops it for a colour', () => {
    const { index, set } = rigOf({});
    set('Wave', true);
    set('Mode', 'relative');
    expect(index.track(1).wave).toMatchObject({ mode: 'relative', offset: 0 });
    set('Type', 'colour');
    expect(index.track(1)).not.toHaveProperty('wave');
  });

  test('has a key follow a sequence from an offset, and then not', () => {
    const { keys, run, set } = rigOf({ keys: [[0, 0]] });
    run({ type: 'addSequence', after: 'main' });
    set('Follow', 'sequence-2', keys());
    set('Offset', '1.5', keys());
    expect(keys()[0].follow).toEqual({ sequence: 'sequence-2', offset: 1_500_000 });
    set('Follow', '', keys());
    expect(keys()[0]).not.toHaveProperty('follow');
  });

  test.each([
    ['Value', 'loud', 'Type a number'],
    ['Value', '2', 'range ends at 1'],
    ['Handles', '2, 0, 1, 1', 'from 0 to 1'],
    ['Handles', '0, 0, 1', 'x1, y1, x2, y2'],
  ])('refuses %s "%s"', (label, text, reason) => {
    const { keys, set } = rigOf({ keys: [[0, 0, [0, 0, 1, 1]]] });
    expect(() => set(label, text, keys())).toThrow(reason);
  });
});
