import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  clockGrid,
  fineGrid,
  rulerMarks,
  snapGrid,
  stepAlong,
} from '../../../renderer/timeline/grid';
import { visibleLines } from '../../../renderer/timeline/paint/visibleLines';
import { Viewport } from '../../../renderer/timeline/Viewport.svelte';
import { HOUR, SECOND } from '../../../shared/timeline/time';
import { checkLaw } from '../support/laws';

const frameRates = fc.constantFrom(24, 25, 30, 29.97, '29.97df', 60);
const source = (viewport, workspace = {}, frameRate = 30) => ({
  viewport,
  sequence: { timeBase: { frameRate, tempo: 133, beatsPerBar: 3 } },
  workspace: { timeDisplay: 'seconds', snapStep: 'auto', ...workspace },
});

test('at any zoom the ruler has few lines, and labels that differ and do not touch', () => {
  const powers = fc.double({ min: 4, max: 13.8, noNaN: true });
  checkLaw(
    fc.property(
      powers,
      fc.constantFrom('seconds', 'timecode', 'bars'),
      frameRates,
      (power, timeDisplay, rate) => {
        const viewport = new Viewport();
        viewport.show(HOUR, 10 ** power);
        const marks = rulerMarks(source(viewport, { timeDisplay }, rate));
        const lines = visibleLines(marks, viewport);
        const labelled = lines.filter((line) => line.isLabelled);
        expect(lines.length).toBeLessThan(viewport.width / 3);
        labelled.slice(1).forEach(({ x, time }, place) => {
          expect(x - labelled[place].x).toBeGreaterThan(70);
          if (power < 10) expect(marks.label(time)).not.toBe(marks.label(labelled[place].time));
        });
      },
    ),
    300,
  );
});

test('a step from a frame lands on the next frame, at any rate', () => {
  checkLaw(
    fc.property(frameRates, fc.nat(1_000_000), (rate, frame) => {
      const grid = fineGrid(source({}, { timeDisplay: 'timecode' }, rate));
      const time = grid.timeOf(frame);
      expect(grid.nearestLine(time)).toBe(frame);
      expect(time + grid.stepFrom(time, 1)).toBe(grid.timeOf(frame + 1));
    }),
  );
});

test('the playhead steps to the next line, whether or not it is on one', () => {
  const grid = clockGrid(10);
  expect([20, 21, 29].map((time) => stepAlong(grid, time, 1))).toEqual([30, 30, 30]);
  expect([20, 21, 29].map((time) => stepAlong(grid, time, -1))).toEqual([10, 20, 20]);
});

test('a grid is named in its largest unit, in timecode too', () => {
  const names = [0.01, 0.25, 5, 300, 3600].map((step) => clockGrid(step * SECOND).name);
  expect(names).toEqual(['10 ms', '0.25 s', '5 s', '5 min', '1 h']);
  const inTimecode = (resolution) =>
    snapGrid(source({ resolution }, { timeDisplay: 'timecode' })).name;
  expect([100, 9_000, 140_000].map(inTimecode)).toEqual(['1 frame', '5 frames', '5 s']);
});
