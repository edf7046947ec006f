import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cueAt, cueShapes } from '../../../renderer/timeline/lanes/cueShapes';
import { marksOn } from '../../../renderer/timeline/marks';
import { TimeIndex } from '../../../shared/timeline/TimeIndex';
import { checkLaw } from '../support/laws';

const WIDTH = 800;
const cue = (key, time, duration = 0) => ({ key, track: 1, time, duration, label: `Cue ${key}` });
const scaleOf = (from, resolution) => ({
  width: WIDTH,
  resolution,
  xOf: (time) => (time - from) / resolution,
  timeAt: (x) => from + x * resolution,
});

/** Unless a scale is given, a time is its own pixel. */
function laneOf(cues, { selected = [], scale = scaleOf(0, 1), preview, track = 1 } = {}) {
  const items = cues instanceof TimeIndex ? cues : new TimeIndex(cues);
  const marks = marksOn(track, items, {
    scale,
    selected: new Map([[1, new TimeIndex(selected)]]),
    isSelected: (item) => selected.includes(item),
    preview,
  });
  const labels = { fit: (text, room) => ({ text, width: Math.min(room, 40) }) };
  return { top: 0, height: 52, items, marks, scale, labels };
}

describe('marks', () => {
  test('their number follows the width, and they stand for every cue in view', () => {
    const items = new TimeIndex(
      Array.from({ length: 100_000 }, (_, n) => cue(n, n * 100, n % 7 ? 0 : 1e6)),
    );
    checkLaw(
      fc.property(fc.nat(1e7), fc.nat(16), (from, power) => {
        const scale = scaleOf(from, 2 ** power);
        const { marks } = laneOf(items, { scale });
        expect(marks.length).toBeLessThan(WIDTH);
        const inView = items.rank(scale.timeAt(WIDTH)) - items.rank(from);
        const shown = marks.filter(({ last }) => last.time >= from);
        expect(shown.reduce((sum, { size }) => sum + size, 0)).toBeGreaterThanOrEqual(inView);
      }),
    );
  });

  test('a range that began long before the view is there', () => {
    const { marks } = laneOf([cue(1, 0, 9000), cue(2, 10)], { scale: scaleOf(5000, 1) });
    expect(marks.map(({ first }) => first.key)).toEqual([1]);
  });

  test('a dragged cue leaves a ghost, and shows where it would land, even from out of view', () => {
    const selected = [cue(1, 700), cue(2, 1200)];
    const change = (item) => ({ ...item, time: item.time - 600, track: 2 });
    const options = { selected, preview: { change, shifts: [-600, -600] } };
    const looks = ({ marks }) => marks.map(({ look, first }) => `${look} ${first.time}`);
    expect(looks(laneOf(selected, options))).toEqual(['ghost 700']);
    expect(looks(laneOf([], { ...options, track: 2 }))).toEqual(['selected 100', 'selected 600']);
  });
});

describe('the pointer', () => {
  const hits = (lane, ...xs) =>
    xs.map((x) => {
      const hit = cueAt(lane, { x, y: 26 });
      return hit && `${hit.item.key} ${hit.part}`;
    });

  test('finds the edges and the body of a range, and nothing above it', () => {
    const lane = laneOf([cue(1, 100, 100)]);
    expect(hits(lane, 90, 99, 150, 198, 210)).toEqual([
      undefined,
      '1 start',
      '1 body',
      '1 end',
      undefined,
    ]);
    expect(cueAt(lane, { x: 150, y: 2 })).toBeUndefined();
  });

  test('finds a point by its diamond or its label', () => {
    expect(hits(laneOf([cue(1, 100)]), 95, 140, 160)).toEqual(['1 body', '1 body', undefined]);
  });

  test('finds a point that lies on a range’s edge', () => {
    expect(hits(laneOf([cue(1, 100, 100), cue(2, 200)]), 198)).toEqual(['2 body']);
  });

  test('finds the range it is inside, where two meet', () => {
    expect(hits(laneOf([cue(1, 100, 100), cue(2, 200, 100)]), 198, 202)).toEqual([
      '1 end',
      '2 start',
    ]);
  });

  test('can still take a narrow range by its body', () => {
    expect(hits(laneOf([cue(1, 100, 8)]), 104)).toEqual(['1 body']);
  });

  test('prefers the selected one of cues that start together, whose label counts them', () => {
    const cues = [cue(1, 100), cue(2, 100)];
    expect(hits(laneOf(cues, { selected: [cues[0]] }), 100)).toEqual(['1 body']);
    expect(cueShapes(laneOf(cues)).map(({ label }) => label?.text)).toEqual([
      undefined,
      '(+1) Cue 2',
    ]);
  });
});
