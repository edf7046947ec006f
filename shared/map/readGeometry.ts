import { Refusal } from '../model/Refusal';
import type { Position, Shape } from './shape';

type Path = readonly PropertyKey[];

/** Makes the error for a part of the geometry. `cause` follows the path. */
type Refuse = (path: Path, cause: string) => Refusal;

export const GEOMETRY_TYPES = [
  'point',
  'multipoint',
  'linestring',
  'multilinestring',
  'polygon',
  'multipolygon',
  'geometrycollection',
];

/** A GeoJSON object's type, in lower case. Empty for anything else. */
export function typeOf(value: unknown): string {
  const type = (value as { type?: unknown } | null | undefined)?.type;
  return typeof type === 'string' ? type.trim().toLowerCase() : '';
}

/** Checks a GeoJSON geometry and takes it apart. Heights and empty parts are left out. */
export function readGeometry(geometry: unknown, path: Path, refuse: Refuse): Shape {
  const shape: Shape = { points: [], lines: [], polygons: [] };

  const each = <T>(list: unknown, at: Path, read: (entry: unknown, at: Path) => T): T[] => {
    if (!Array.isArray(list))
      throw refuse(at, list === undefined ? 'is missing' : 'must be a list');
    return list.map((entry, place) => read(entry, [...at, place]));
  };
  const position = (value: unknown, at: Path): Position => {
    const problem = positionProblem(value);
    if (problem) throw refuse(at, problem);
    return (value as number[]).slice(0, 2) as Position;
  };
  const run = (value: unknown, at: Path): Position[] => each(value, at, position);
  const addPoint = (value: unknown, at: Path): void => {
    if (!Array.isArray(value) || value.length > 0) shape.points.push(position(value, at));
  };
  const addLine = (value: unknown, at: Path): void => {
    const line = run(value, at);
    if (line.length > 0) shape.lines.push(line);
  };
  const addPolygon = (value: unknown, at: Path): void => {
    const rings = each(value, at, run).filter((ring) => ring.length > 0);
    if (rings.length > 0) shape.polygons.push(rings);
  };
  const add = (value: unknown, at: Path): void => {
    if (value === null || value === undefined) return;
    const type = typeOf(value);
    if (!GEOMETRY_TYPES.includes(type)) {
      throw refuse(at, 'must have a "type" such as "Point", "LineString" or "MultiPolygon"');
    }
    const { coordinates, geometries } = value as Record<string, unknown>;
    const addPart = type.endsWith('point')
      ? addPoint
      : type.endsWith('polygon')
        ? addPolygon
        : addLine;
    if (type === 'geometrycollection') each(geometries, [...at, 'geometries'], add);
    else if (type.startsWith('multi')) each(coordinates, [...at, 'coordinates'], addPart);
    else addPart(coordinates, [...at, 'coordinates']);
  };

  add(geometry, path);
  return shape;
}

/** The shape of an item's feature. Undefined if the text was spoilt by hand. */
export function shapeOf(geometry: string): Shape | undefined {
  try {
    return readGeometry(JSON.parse(geometry), [], () => new Refusal());
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function positionProblem(value: unknown): string | undefined {
  const [x, y] = Array.isArray(value) ? (value as unknown[]) : [];
  if (typeof x !== 'number' || typeof y !== 'number') {
    return 'must be a position of two numbers, [longitude, latitude]';
  }
  // Real maps overshoot the poles by a rounding error, and Pacific ones run on past 180°.
  if (Math.abs(x) <= 360 && Math.abs(y) <= 90.001) return undefined;
  return Math.abs(x) <= 90 && Math.abs(y) <= 180
    ? `has the latitude ${y}, which is beyond the pole. Longitude must come first`
    : `is [${x}, ${y}], which is not longitude and latitude in degrees. Convert projected coordinates to WGS 84 (EPSG:4326)`;
}
