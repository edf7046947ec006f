import {
  circleMarker,
  featureGroup,
  polygon,
  polyline,
  type FeatureGroup,
  type LatLngTuple,
  type PathOptions,
} from 'leaflet';
import type { MappedItem } from '../../shared/map/featuresOf';
import { shapeOf } from '../../shared/map/readGeometry';
import type { Position } from '../../shared/map/shape';
import type { ItemKey } from '../../shared/model/item';
import type { Theme } from '../styles/theme';

type Mark = 'lit' | 'selected';

interface Drawn {
  readonly layer: FeatureGroup;
  readonly geometry: string;
  colour: string;
}

export function latLngOf([longitude, latitude]: Position): LatLngTuple {
  return [latitude, longitude];
}

/** A Leaflet layer for each feature. Only those that change are made or styled again. */
export class FeatureLayers {
  readonly group = featureGroup();
  /** The item whose feature is under the pointer. */
  pointedAt: ItemKey | undefined;
  readonly #drawn = new Map<ItemKey, Drawn>();
  readonly #marks: Record<Mark, ReadonlySet<ItemKey>> = { lit: new Set(), selected: new Set() };
  #theme: Theme;

  constructor(theme: Theme) {
    this.#theme = theme;
  }

  setTheme(theme: Theme): void {
    this.#theme = theme;
    for (const key of this.#drawn.keys()) this.#style(key);
  }

  /** Returns whether any shape came or went. */
  show(items: ReadonlyMap<ItemKey, MappedItem>, colourOf: (item: MappedItem) => string): boolean {
    let hasChanged = false;
    for (const [key, { layer, geometry }] of this.#drawn) {
      if (items.get(key)?.feature.geometry === geometry) continue;
      this.group.removeLayer(layer);
      this.#drawn.delete(key);
      hasChanged = true;
    }
    for (const [key, item] of items) {
      hasChanged ||= !this.#drawn.has(key);
      const drawn = this.#drawn.get(key) ?? this.#add(item);
      if (drawn.colour === colourOf(item)) continue;
      drawn.colour = colourOf(item);
      this.#style(key);
    }
    return hasChanged;
  }

  mark(mark: Mark, keys: readonly ItemKey[]): void {
    const [before, after] = [this.#marks[mark], new Set(keys)];
    this.#marks[mark] = after;
    for (const key of before) if (!after.has(key)) this.#style(key);
    for (const key of after) if (!before.has(key)) this.#style(key);
  }

  #add({ key, feature: { geometry } }: MappedItem): Drawn {
    const { polygons = [], lines = [], points = [] } = shapeOf(geometry) ?? {};
    const layer = featureGroup([
      ...polygons.map((rings) => polygon(rings.map((ring) => ring.map(latLngOf)))),
      ...lines.map((line) => polyline(line.map(latLngOf))),
      ...points.map((point) => circleMarker(latLngOf(point), { radius: 4 })),
    ]);
    // The map hears each of these next, and looks here to see what it was on.
    layer.on('click mousemove', () => (this.pointedAt = key));
    const drawn = { layer, geometry, colour: '' };
    this.#drawn.set(key, drawn);
    this.group.addLayer(layer);
    return drawn;
  }

  #style(key: ItemKey): void {
    const drawn = this.#drawn.get(key);
    if (!drawn) return;
    const [isLit, isSelected] = [this.#marks.lit.has(key), this.#marks.selected.has(key)];
    const ink = this.#theme.inkOf(drawn.colour);
    const style: PathOptions = {
      color: isSelected ? this.#theme.text : ink,
      opacity: isLit || isSelected ? 1 : 0.8,
      weight: isLit || isSelected ? 2.5 : 1,
      fillColor: ink,
      fillOpacity: isLit ? 0.9 : 0.18,
    };
    drawn.layer.setStyle(style);
  }
}
