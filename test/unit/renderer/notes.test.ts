import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { audibleGrowth, quantiseLengths, quantiseStarts } from '../../../renderer/editor/noteEdits';
import { parsePitch, pitchName } from '../../../renderer/editor/pitchText';
import { timeFormat } from '../../../renderer/editor/timeFormat';
import { sheetFor } from '../../../renderer/inspector/sheetFor';
import { noteValueGrid } from '../../../renderer/timeline/beatGrid';
import { musicalGrid } from '../../../renderer/timeline/grid';
import { noteLane } from '../../../renderer/timeline/lanes/noteLane';
import { noteShapes } from '../../../renderer/timeline/notes/noteShapes';
import { noteSummary } from '../../../renderer/timeline/notes/noteSummary';
import { pitchAxis } from '../../../renderer/timeline/notes/pitchAxis';
import { Viewport } from '../../../renderer/timeline/Viewport.svelte';
import { HOUR, SECOND } from '../../../shared/timeline/time';
import { TimeIndex } from '../../../shared/timeline/TimeIndex';
import { checkLaw } from '../support/laws';
import { documentOf, NO_SELECTION } from '../support/projects';
import { indexOf } from '../support/sequenceFiles';

const pitches = fc.nat(127);
const notesOf = (sketches) =>
  sketches.map(([time, duration, pitch, velocity = 96], key) => ({
    ...{ kind: 'notes', track: 1, key, pitch, velocity },
    ...{ time: Math.round(time * SECOND), duration: Math.round(duration * SECOND) },
  }));

/** 100 pixels to a second, from x = 10, unless `seconds` says otherwise. */
function laneOf(sketches, { height = 199, seconds = 8, selected = false } = {}) {
  const viewport = new Viewport();
  viewport.width = 810;
  viewport.show(0, seconds * SECOND);
  const items = new TimeIndex(notesOf(sketches));
  const source = { selected: new Map(selected ? [[1, items]] : []), isSelected: () => selected };
  const curves = { index: { project: { items: {} } } };
  return { track: { key: 1 }, top: 0, height, items, scale: viewport.scale, source, curves };
}

function editing(items, fields = {}) {
  const document = documentOf(indexOf({ tracks: [{ kind: 'notes', items }], ...fields }).project);
  const { index } = document;
  const sequence = () => index.project.sequences[0];
  const notes = () => index.itemsOn(sequence().tracks[0]).slice();
  const execute = (command) => document.execute(command, NO_SELECTION);
  const type = (label, text, selected = { items: notes(), tracks: sequence().tracks }) => {
    const times = timeFormat('bars', sequence().timeBase);
    const { properties } = sheetFor({ index, sequence: sequence(), times }, selected, false);
    execute(properties.find((property) => property.label === label).command(text));
  };
  return { sequence, notes, execute, type, all: (field) => notes().map((note) => note[field]) };
}

describe('the piano roll', () => {
  const heights = fc.integer({ min: 32, max: 400 });

  test('shows every note on its own key, and a note drawn in it does not move it', () => {
    checkLaw(
      fc.property(fc.array(pitches, { maxLength: 4 }), heights, fc.nat(400), (some, height, y) => {
        const axisOf = (all) =>
          pitchAxis(
            laneOf(
              all.map((pitch) => [0, 1, pitch]),
              { height },
            ),
          );
        const axis = axisOf(some);
        expect(some.map((pitch) => axis.pitchAt(axis.yOf(pitch)))).toEqual(some);
        expect(axis.low >= 0 && axis.high <= 127).toBe(true);
        expect(axisOf([...some, axis.pitchAt(y)])).toMatchObject({
          low: axis.low,
          high: axis.high,
        });
      }),
      300,
    );
  });

  test('finds a note by its pitch, with an edge at either end', () => {
    const lane = laneOf([
      [1, 1, 60],
      [1, 1, 61],
    ]);
    const at = (x, pitch) => noteLane.hitTest(lane, { x, y: pitchAxis(lane).yOf(pitch) });
    expect([112, 160, 208, 220].map((x) => at(x, 60)?.part)).toEqual([
      'start',
      'body',
      'end',
      undefined,
    ]);
    expect([60, 61, 62].map((pitch) => at(160, pitch)?.item.pitch)).toEqual([60, 61, undefined]);
  });

  test('stops a dragged chord as a whole at the highest and the lowest pitch', () => {
    const lane = laneOf(
      [
        [0, 1, 60],
        [0, 1, 67],
      ],
      { selected: true },
    );
    const lifted = (pixels) => lane.items.slice().map(noteLane.vertical.lift(lane, pixels));
    expect(lifted(5000)).toEqual([{ pitch: 120 }, { pitch: 127 }]);
    expect(lifted(-5000)).toEqual([{ pitch: 0 }, { pitch: 7 }]);
  });

  test('sums up any run of notes as its pitches and its highest velocity', () => {
    const sketches = fc.array(fc.tuple(pitches, fc.integer({ min: 1, max: 127 })), {
      maxLength: 40,
      size: 'max',
    });
    checkLaw(
      fc.property(sketches, fc.nat(40), fc.nat(40), (some, a, b) => {
        const { items } = laneOf(some.map((sound, place) => [place, 1, ...sound]));
        const [from, to] = [Math.min(a, b, some.length), Math.min(Math.max(a, b), some.length)];
        const sum = noteSummary(items, from, to);
        const run = some.slice(from, to);
        const listed = sum.pitches.flatMap(({ low, high }) =>
          Array.from({ length: high - low + 1 }, (_, step) => low + step),
        );
        expect(listed).toEqual([...new Set(run.map(([pitch]) => pitch))].sort((x, y) => x - y));
        expect(sum.velocity).toBe(Math.max(0, ...run.map(([, velocity]) => velocity)));
      }),
    );
  });

  test('draws 100,000 notes in few shapes that keep chords, contour and long notes', () => {
    const rising = Array.from({ length: 100_000 }, (_, place) => [
      (place >> 1) / 10,
      0.1,
      40 + Math.floor(place / 5000) + (place % 2) * 7,
    ]);
    const shapes = noteShapes(laneOf([...rising, [0, 2500, 30]], { seconds: 5000 }));
    const pitchesAt = (x) =>
      new Set(shapes.filter(({ left, right }) => left <= x && x < right).map(({ low }) => low));
    expect(shapes.length).toBeLessThan(1000);
    expect(pitchesAt(30)).toEqual(new Set([30, 40, 47]));
    expect(pitchesAt(790)).toEqual(new Set([59, 66]));
  });
});

describe('editing notes', () => {
  const chord = [60, 64].map((pitch) => ({ time: 0, duration: 1, pitch, velocity: pitch * 2 - 8 }));

  test('every pitch is read back from its name', () => {
    for (let pitch = 0; pitch < 128; pitch++) expect(parsePitch(pitchName(pitch))).toBe(pitch);
    expect(['C4', 'bb3', 'b3', '61', 'H2'].map(parsePitch)).toEqual([60, 58, 59, 61, undefined]);
  });

  test('the inspector sets several notes, or with a sign changes each', () => {
    const { type, all } = editing(chord);
    type('Pitch', '-12');
    type('Velocity', '+10');
    type('Duration', '+0|1');
    expect([all('pitch'), all('velocity')]).toEqual([
      [48, 52],
      [122, 127],
    ]);
    expect(all('duration')).toEqual([1.5 * SECOND, 1.5 * SECOND]);
    expect(() => type('Pitch', '+76')).toThrow('above G9');
    expect(() => type('Pitch', 'A9')).toThrow('0 to 127');
    expect(() => type('Velocity', '0')).toThrow('1 to 127');
    type('Pitch', 'F#3');
    expect(all('pitch')).toEqual([54, 54]);
  });

  test('a track takes a MIDI output, and gives it up', () => {
    const { type, sequence } = editing([], { outputs: [{ id: 'keys', protocol: 'midi' }] });
    type('MIDI output', 'keys');
    type('Channel', '10');
    expect(sequence().tracks[0]).toMatchObject({ output: 'keys', channel: 10 });
    type('MIDI output', '');
    expect(sequence().tracks[0].output).toBeUndefined();
  });

  test('a new tempo moves no note, and outlasts a new frame rate', () => {
    const { type, all, sequence } = editing([{ time: 1, duration: 1, pitch: 60 }]);
    type('Tempo', '92,5 bpm', { items: [], tracks: [] });
    type('Frame rate', '25', { items: [], tracks: [] });
    expect(sequence().timeBase).toMatchObject({ tempo: 92.5, frameRate: 25 });
    expect(all('time')).toEqual([SECOND]);
  });

  test('quantised triplets meet exactly, and none is left without length', () => {
    const played = [0.01, 0.15, 0.35].map((time) => ({ time, duration: 0.02, pitch: 60 }));
    const { execute, notes, all, sequence } = editing(played);
    const grid = noteValueGrid('1/8 triplet', sequence().timeBase);
    execute(quantiseStarts(notes(), grid));
    execute(quantiseLengths(notes(), grid));
    expect(all('time')).toEqual([0, 166_667, 333_333]);
    expect(all('duration')).toEqual([166_667, 166_666, 166_667]);
  });

  test('shortening never leaves nothing of a note', () => {
    const notes = notesOf([
      [0, 1, 60],
      [0, 3, 64],
    ]);
    expect(audibleGrowth(notes, -0.9 * SECOND, SECOND / 4)).toBe(-0.9 * SECOND);
    expect(audibleGrowth(notes, -2 * SECOND, SECOND / 4)).toBe(-0.75 * SECOND);
  });
});

describe('bars and beats', () => {
  const timeBase = { frameRate: 30, tempo: 120, beatsPerBar: 4 };

  test('positions count from 1, and lengths and signed amounts from 0', () => {
    const { format, parse } = timeFormat('bars', timeBase);
    expect([format(0), format(8.75 * SECOND), format(SECOND, 'length')]).toEqual([
      '1|1|000',
      '5|2|240',
      '0|2|000',
    ]);
    const typed = ['5|2|240', '5|', '+1|', '-0|1', '2.5'].map(
      (text) => parse(text, SECOND) / SECOND,
    );
    expect(typed).toEqual([8.75, 8, 3, 0.5, 2.5]);
    for (const text of ['0|1', '1|0', '1|5', '1|1|480', '|', '1||2'])
      expect(parse(text, 0)).toBeUndefined();
  });

  test('a line of the grid is read back exactly from its text, at any tempo', () => {
    checkLaw(
      fc.property(fc.integer({ min: 10, max: 10_000 }), fc.nat(1e6), (tenths, line) => {
        const base = { ...timeBase, tempo: tenths / 10, beatsPerBar: 7 };
        const { format, parse } = timeFormat('bars', base);
        const time = noteValueGrid('1/16 triplet', base).timeOf(line);
        expect(parse(format(time), 0)).toBe(time);
      }),
    );
  });

  test('an hour of steps by triplets gathers no error', () => {
    const grid = noteValueGrid('1/8 triplet', { ...timeBase, tempo: 133 });
    let time = 0;
    for (let step = 0; step < 133 * 60 * 3; step++) time += grid.stepFrom(time, 1);
    expect(time).toBe(HOUR);
  });

  test('quantising is musical whatever the snap grid is', () => {
    const nameFor = (timeDisplay, snapStep) =>
      musicalGrid({
        viewport: { resolution: SECOND },
        sequence: { timeBase },
        workspace: { timeDisplay, snapStep },
      }).name;
    expect(nameFor('seconds', 'auto')).toBe('1/16');
    expect(nameFor('bars', SECOND)).toBe('1/16');
    expect(nameFor('bars', 'auto')).toBe('1/4');
    expect(nameFor('seconds', '1 bar')).toBe('1 bar');
  });
});
