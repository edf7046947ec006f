export type Position = [longitude: number, latitude: number];

/** Any GeoJSON geometry, taken apart. A polygon is its outline, then its holes. */
export interface Shape {
  readonly points: Position[];
  readonly lines: Position[][];
  readonly polygons: Position[][][];
}

export interface Bounds {
  readonly west: number;
  readonly south: number;
  readonly east: number;
  readonly north: number;
}

/** Undefined if the shapes are all empty. */
export function boundsOf(shapes: readonly Shape[]): Bounds | undefined {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { points, lines, polygons } of shapes) {
    for (const run of [points, ...lines, ...polygons.flat()]) {
      for (const [longitude, latitude] of run) {
        west = Math.min(west, longitude);
        east = Math.max(east, longitude);
        south = Math.min(south, latitude);
        north = Math.max(north, latitude);
      }
    }
  }
  return west <= east ? { west, south, east, north } : undefined;
}

/** The shape as the text of a GeoJSON geometry. */
export function geometryText({ points, lines, polygons }: Shape): string {
  const part = (type: string, members: unknown[]): object[] => {
    if (members.length > 1) return [{ type: `Multi${type}`, coordinates: members }];
    return members.map((coordinates) => ({ type, coordinates }));
  };
  const geometries = [
    part('Polygon', polygons),
    part('LineString', lines),
    part('Point', points),
  ].flat();
  return JSON.stringify(
    geometries.length === 1 ? geometries[0] : { type: 'GeometryCollection', geometries },
  );
}
