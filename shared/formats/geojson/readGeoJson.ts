import { pitchesFor, timeAt, velocityFor } from '../../map/mapping';
import { GEOMETRY_TYPES, typeOf } from '../../map/readGeometry';
import { boundsOf, geometryText } from '../../map/shape';
import type { ItemFields } from '../../model/item';
import { mapSchema, type MapSettings } from '../../model/map';
import { checked } from '../../model/problems';
import { Refusal } from '../../model/Refusal';
import { sequenceSettingsSchema } from '../../model/sequence';
import { trackKinds } from '../../model/track';
import { MILLISECOND } from '../../timeline/time';
import type { LooseTrack, Reading } from '../assembleProject';
import type { JsonFile } from '../json/JsonFile';
import { nameAfterFile } from '../nameAfterFile';
import type { SourceFile } from '../SourceFile';
import { readFeatures, type Feature } from './readFeatures';

const DEFAULT_SPEED = 4;
/** Degrees of silence on either side. */
const MARGIN = 1;
const NOTE_WITHOUT_WIDTH = 50 * MILLISECOND;

/** TopoJSON counts, so that it is told what to do. */
export function isGeoJson({ json }: SourceFile): boolean {
  return ['featurecollection', 'feature', 'topology', ...GEOMETRY_TYPES].includes(
    typeOf(json?.root),
  );
}

export function readGeoJson({ json, name: fileName, options }: SourceFile): Reading {
  const file = json!;
  if (typeOf(file.root) === 'topology') {
    throw new Refusal(`${fileName}: is TopoJSON. Convert it to GeoJSON.`);
  }
  file.checkStructure();
  const features = readFeatures(file);
  const bounds = boundsOf(features.map(({ shape }) => shape));
  if (!bounds) throw new Refusal(`${fileName}: has no features with coordinates.`);

  const { speed = DEFAULT_SPEED, pitches } = options;
  const map = checked(mapSchema, { west: bounds.west - MARGIN, speed, pitches }, 'map');
  const tracks: LooseTrack[] = [
    {
      ...trackKinds.notes.settings.parse({ kind: 'notes', name: 'Features' }),
      items: notesOf(file, features, map),
    },
    {
      ...trackKinds.cues.settings.parse({ kind: 'cues', name: 'Places' }),
      items: features.flatMap((feature) => cuesOf(feature, map)),
    },
  ];
  const name = nameAfterFile(fileName);
  return {
    sequences: [
      {
        ...sequenceSettingsSchema.parse({ name }),
        duration: timeAt(map, bounds.east + MARGIN),
        map,
        tracks: tracks.filter(({ items }) => items.length > 0),
      },
    ],
    findings: pitches
      ? { options: { speed, pitches } }
      : { options: { speed }, offers: ['pitches'] },
    warnings: file.warnings,
  };
}

function notesOf(file: JsonFile, features: Feature[], map: MapSettings): ItemFields<'notes'>[] {
  const drawn = features.flatMap((feature) => {
    const shape = { ...feature.shape, points: [] };
    const bounds = boundsOf([shape]);
    return bounds ? { ...feature, shape, bounds } : [];
  });
  const pitches = pitchesFor(
    drawn.map(({ bounds }) => bounds.south),
    map.pitches,
  );
  return drawn.map(({ name, shape, path, bounds }, at) => {
    const time = timeAt(map, bounds.west);
    const duration = timeAt(map, bounds.east) - time;
    if (duration === 0) file.warn(path, 'has no width from west to east, and sounds for 0.05 s');
    return {
      time,
      duration: duration || NOTE_WITHOUT_WIDTH,
      pitch: pitches[at]!,
      velocity: velocityFor(bounds.north),
      feature: { name, geometry: geometryText(shape) },
    };
  });
}

function cuesOf({ name, shape }: Feature, map: MapSettings): ItemFields<'cues'>[] {
  return shape.points.map((point) => ({
    time: timeAt(map, point[0]),
    duration: 0,
    label: name,
    feature: { name: '', geometry: geometryText({ points: [point], lines: [], polygons: [] }) },
  }));
}
