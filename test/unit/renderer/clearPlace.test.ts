import { expect, test } from 'vitest';
import { clearPlace } from '../../../renderer/timeline/notes/clearPlace';

const taken = (...stretches) => stretches.map(([left, right]) => ({ left, right }));

test('an octave’s name stays by the keyboard while no note is in its way', () => {
  expect(clearPlace(9, 20, taken([-20, 9], [29, 60]))).toBe(9);
});

test('an octave’s name moves to the first gap between notes that is wide enough', () => {
  expect(clearPlace(9, 20, taken([100, 130], [50, 80], [10, 40], [12, 15]))).toBe(80);
});
