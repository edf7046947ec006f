import {
  CRS,
  map as leafletMap,
  polyline,
  type LeafletMouseEvent,
  type Map as LeafletMap,
  type Polyline,
} from 'leaflet';
import 'leaflet/dist/leaflet.css';
import { prefersReducedMotion } from 'svelte/motion';
import type { ItemKey } from '../../shared/model/item';
import { readTheme, type Theme } from '../styles/theme';
import { FeatureLayers, latLngOf } from './FeatureLayers';
import { graticule } from './graticule';
import { sharpRenderer } from './sharpRenderer';

type PointerListener = (event: MouseEvent, longitude: number, item: ItemKey | undefined) => void;

const MOST_ZOOM = 18;
/** Zooming is finer than this, but a lone point has no size to fit. */
const POINT_ZOOM = 5;
const PADDING = 12;

/** The Leaflet map. Longitude runs evenly across it, as time does, and it has no tiles. */
export class Chart {
  readonly features: FeatureLayers;
  #view = $state.raw({ west: 0, pixelsPerDegree: 1 });
  readonly #map: LeafletMap;
  readonly #grid: Polyline;
  readonly #resizes: ResizeObserver;

  constructor(element: HTMLElement, listeners: Record<'click' | 'mousemove', PointerListener>) {
    const map = (this.#map = leafletMap(element, {
      crs: CRS.EPSG4326,
      renderer: sharpRenderer(element),
      center: [0, 0],
      zoom: 0,
      minZoom: -3,
      maxZoom: MOST_ZOOM,
      zoomSnap: 0,
      zoomAnimation: false,
      inertia: !prefersReducedMotion.current,
      trackResize: false,
      attributionControl: false,
      zoomControl: false,
      // Shift and double clicks belong to the editor.
      boxZoom: false,
      doubleClickZoom: false,
    }));
    this.#grid = polyline([], { weight: 1, interactive: false }).addTo(map);
    const features = (this.features = new FeatureLayers(readTheme()));
    features.group.addTo(map);

    for (const [type, listener] of Object.entries(listeners)) {
      map.on(type, (event) => {
        const { originalEvent } = event as LeafletMouseEvent;
        // The event's own place is a point's centre while the pointer is on one.
        listener(originalEvent, this.longitudeUnder(originalEvent), features.pointedAt);
        features.pointedAt = undefined;
      });
    }
    map.on('move zoom resize', () => this.#measure());
    map.on('moveend', () => {
      const seen = map.getBounds().pad(0.5);
      const view = {
        west: seen.getWest(),
        south: seen.getSouth(),
        east: seen.getEast(),
        north: seen.getNorth(),
      };
      this.#grid.setLatLngs(graticule(view, this.#measure()).map((line) => line.map(latLngOf)));
    });
    this.#resizes = new ResizeObserver(() => this.fit());
    this.#resizes.observe(element);
  }

  /** Pixels from the left edge. Reading it makes the reader depend on the view. */
  xOf(longitude: number): number {
    return (longitude - this.#view.west) * this.#view.pixelsPerDegree;
  }

  longitudeUnder(event: MouseEvent): number {
    return this.#map.mouseEventToLatLng(event).lng;
  }

  setTheme(theme: Theme): void {
    this.#grid.setStyle({ color: theme.line });
    this.features.setTheme(theme);
  }

  /** Draws everything afresh, at the screen's present scale. */
  redraw(): void {
    this.#map.fire('moveend');
  }

  fit(): void {
    const bounds = this.features.group.getBounds();
    const { x, y } = this.#map.invalidateSize({ pan: false }).getSize();
    if (!bounds.isValid() || Math.min(x, y) <= 2 * PADDING) return;
    const maxZoom = bounds.getSouthWest().equals(bounds.getNorthEast()) ? POINT_ZOOM : MOST_ZOOM;
    this.#map.fitBounds(bounds, { padding: [PADDING, PADDING], maxZoom, animate: false });
  }

  dispose(): void {
    this.#resizes.disconnect();
    this.#map.remove();
  }

  /** Returns the pixels to a degree. */
  #measure(): number {
    const pixelsPerDegree = this.#map.project([0, 1]).x - this.#map.project([0, 0]).x;
    this.#view = { west: this.#map.containerPointToLatLng([0, 0]).lng, pixelsPerDegree };
    return pixelsPerDegree;
  }
}
