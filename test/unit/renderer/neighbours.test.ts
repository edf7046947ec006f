import { expect, test } from 'vitest';
import { itemsBetween, neighbourOf, shiftedTracks } from '../../../renderer/editor/neighbours';
import { documentOf, keysOf, projectOf } from '../support/projects';

const document = documentOf(projectOf(['A@0 B@2 C@2', { cues: 'D@2', locked: true }, 'E@1 F@5']));
const { index } = document;
const { tracks } = index.project.sequences[0];
const item = (label) => index.item(keysOf(document, label)[0]);

test('stepping visits every item once, either way, though some share a time', () => {
  const walk = (from, direction) =>
    from ? from.label + walk(neighbourOf(index, tracks, from, direction), direction) : '';
  expect(walk(item('A'), 1)).toBe('AEBCDF');
  expect(walk(item('F'), -1)).toBe('FDCBEA');
});

test('extending takes in what lies between, but not on a locked track', () => {
  const between = itemsBetween(index, tracks, [item('C'), item('E')]);
  expect(between.map(({ label }) => label)).toEqual(['B', 'C', 'E']);
});

test('items shift only to tracks that exist and are not locked', () => {
  const shifts = [-1, 1, 2, 3].map((rows) => shiftedTracks(tracks, [tracks[0]], rows));
  expect(shifts).toEqual([undefined, undefined, [{ from: 1, to: 3 }], undefined]);
});
