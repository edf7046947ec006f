import { expect, test } from 'vitest';
import { ProjectIndex } from '../../../shared/document/ProjectIndex';
import { writeProject } from '../../../shared/formats/writeProject';
import { writeSequenceJson } from '../../../shared/formats/writeSequenceJson';
import { featuresOf } from '../../../shared/map/featuresOf';
import { afterCommand, open, read, withCues } from './files';

const line = (...coordinates) => ({ type: 'LineString', coordinates });
const feature = (geometry, properties = {}) => ({ type: 'Feature', geometry, properties });
const collection = (...features) => ({ type: 'FeatureCollection', features });
const mapOf = (json, options?) => new ProjectIndex(read(JSON.stringify(json), options).project);
const itemsOf = (index) => featuresOf(index, index.project.sequences[0]);
const COAST = collection(
  feature(line([0, 0], [8, 10]), { NAME: 'South' }),
  feature(line([4, 40], [12, 50])),
  feature({ type: 'Point', coordinates: [3, 3, 120] }, { title: 'Light' }),
);

test('a shape’s edges give its note’s time, pitch and velocity', () => {
  const index = mapOf(line([-97.228943, 43.500187], [-89.488885, 49.389285]));
  expect(itemsOf(index)).toMatchObject([{ time: 250_000, pitch: 79, velocity: 98 }]);
  expect(itemsOf(index)[0].duration / 1e6).toBeCloseTo(1.935);
  expect(index.project.sequences[0].duration! / 1e6).toBeCloseTo(2.435);
});

test('overlaps are kept, points become cues, and names come from the properties', () => {
  expect(itemsOf(mapOf(COAST))).toMatchObject([
    { time: 250_000, duration: 2e6, feature: { name: 'South' } },
    { time: 1_250_000, duration: 2e6 },
    { time: 1e6, label: 'Light' },
  ]);
});

test('a geometry collection gives one note, and a cue for each point', () => {
  const points = {
    type: 'MultiPoint',
    coordinates: [
      [1, 1],
      [2, 2],
    ],
  };
  const geometries = [line([0, 0], [1, 1]), line([3, 0], [4, 1]), points];
  const items = itemsOf(mapOf({ type: 'GeometryCollection', geometries }));
  expect(items.map(({ duration }) => duration)).toEqual([1e6, 0, 0]);
});

test('a feature without geometry is left out with a warning', () => {
  const { warnings } = read(JSON.stringify(collection(feature(null), ...COAST.features)));
  expect(warnings).toEqual([expect.stringContaining('features[0] has no coordinates')]);
});

test.each([
  [line([500_000, 4e6], [1, 1]), /coordinates\[0\] .*projected/],
  [{ ...COAST, crs: { properties: { name: 'EPSG:3857' } } }, /crs .*projected/],
  [line([40, -120]), /Longitude must come first/],
  [line(['1', 2]), /two numbers/],
  [collection(), /no features/],
])('a map that cannot be played is refused: %#', (json, message) => {
  expect(() => mapOf(json)).toThrow(message);
});

test('the map survives saving and exporting', () => {
  const index = mapOf(COAST, { speed: 2, pitches: [48, 72] });
  for (const text of [writeProject(index), writeSequenceJson(index, 'main')]) {
    expect(itemsOf(open(text))).toEqual(itemsOf(index));
    expect(open(text).project.sequences[0].map).toEqual({ west: -1, speed: 2, pitches: [48, 72] });
  }
});

test('changing speed and pitches afterwards gives what importing with them does', () => {
  const sequence = 'main';
  const slow = afterCommand(mapOf(COAST), { type: 'changeMapSpeed', sequence, speed: 2 });
  const spread = afterCommand(slow, { type: 'changeMapPitches', sequence, pitches: [48, 72] });
  expect(itemsOf(spread)).toMatchObject([{ pitch: 48 }, { pitch: 72 }, {}]);
  expect(spread.project).toEqual(mapOf(COAST, { speed: 2, pitches: [48, 72] }).project);
  expect(afterCommand(spread, { type: 'changeMapPitches', sequence }).project).toEqual(
    slow.project,
  );
});

test('a map imported into another project keeps its features and its mapping', () => {
  const source = mapOf(COAST);
  const index = afterCommand(open(withCues([{ time: 1 }])), {
    type: 'importProject',
    name: 'coast',
    source,
  });
  const added = index.project.sequences[1];
  const shapes = (items) => items.map((item) => [item.time, item.feature]);
  expect(added.map).toEqual({ west: -1, speed: 4 });
  expect(shapes(featuresOf(index, added))).toEqual(shapes(itemsOf(source)));
});
