import { readGeometry, typeOf } from '../../map/readGeometry';
import { boundsOf, type Shape } from '../../map/shape';
import type { JsonFile } from '../json/JsonFile';
import { isJsonObject, textOf, type JsonObject } from '../json/jsonValues';
import type { Path } from '../json/locate';

export interface Feature {
  readonly name: string;
  /** Never empty. */
  readonly shape: Shape;
  readonly path: Path;
}

/** The properties that may hold a name, best first. */
const NAMES = ['name', 'title', 'label', 'name_en', 'name:en', 'admin', 'nom', 'nombre', 'naam'];

/** Web Mercator, the UTM zones, and the British and French grids. */
const PROJECTED = /\D(?:3857|900913|102100|32[67]\d\d|258\d\d|269\d\d|27700|2154)$/;

/** The features of a collection, a single feature, or a bare geometry. */
export function readFeatures(file: JsonFile): Feature[] {
  const { root } = file;
  checkCoordinateSystem(file);
  if (typeOf(root) !== 'featurecollection') return readFeature(file, root, []);
  if (!Array.isArray(root.features)) throw file.refusal(['features'], 'must be a list of features');
  return root.features.flatMap((feature, at) => readFeature(file, feature, ['features', at]));
}

function readFeature(file: JsonFile, value: unknown, path: Path): Feature[] {
  const { geometry, properties, id } = fieldsIn(value);
  const isBare = typeOf(value) !== 'feature' && geometry === undefined;
  const shape = readGeometry(
    isBare ? value : geometry,
    isBare ? path : [...path, 'geometry'],
    (place, cause) => file.refusal(place, cause),
  );
  if (boundsOf([shape])) return [{ name: nameIn(fieldsIn(properties), id), shape, path }];
  file.warn(path, 'has no coordinates, and is left out');
  return [];
}

function nameIn(properties: JsonObject, id: unknown): string {
  const texts = new Map<string, string>();
  for (const [key, value] of Object.entries(properties)) {
    if (textOf(value)) texts.set(key.toLowerCase(), textOf(value));
  }
  const candidates = [...NAMES, ...[...texts.keys()].filter((key) => key.includes('name')), 'id'];
  return candidates.map((key) => texts.get(key)).find(Boolean) ?? textOf(id);
}

function checkCoordinateSystem(file: JsonFile): void {
  const name = textOf(fieldsIn(fieldsIn(file.root.crs).properties).name);
  if (PROJECTED.test(name)) {
    const cause = `is ${JSON.stringify(name)}. Convert projected coordinates to longitude and latitude in WGS 84 (EPSG:4326)`;
    throw file.refusal(['crs'], cause);
  }
  if (name && !/(?:CRS:?84|4326)$/i.test(name)) {
    file.warn(['crs'], 'is not WGS 84. The coordinates are taken as degrees all the same');
  }
}

function fieldsIn(value: unknown): JsonObject {
  return isJsonObject(value) ? value : {};
}
