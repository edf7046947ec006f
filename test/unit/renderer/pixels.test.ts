import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pixelsOf } from '../../../renderer/timeline/paint/pixels';
import { checkLaw } from '../support/laws';

const scales = fc.constantFrom(1, 1.25, 1.5, 1.75, 2, 3);
const places = fc.double({ min: -20, max: 4000, noNaN: true });

test('a hairline fills the same whole number of the screen’s pixels wherever it lies', () => {
  checkLaw(
    fc.property(scales, places, (scale, place) => {
      let filled;
      const { fill, hairline } = pixelsOf({
        getTransform: () => ({ a: scale }),
        fillRect: (...area) => (filled = area.map((length) => length * scale)),
      });
      fill(place, place, hairline, 21);
      for (const length of filled) expect(length).toBeCloseTo(Math.round(length), 6);
      expect(filled[0]).toBeCloseTo(Math.round(place * scale), 6);
      expect(filled[2]).toBeCloseTo(Math.floor(scale), 6);
    }),
    200,
  );
});
