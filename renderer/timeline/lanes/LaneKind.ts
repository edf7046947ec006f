import type { Item, ItemFields } from '../../../shared/model/item';
import type { TrackKind } from '../../../shared/model/track';
import type { Micros } from '../../../shared/timeline/time';
import type { TimeIndex } from '../../../shared/timeline/TimeIndex';
import type { Theme } from '../../styles/theme';
import type { Mark } from '../marks';
import type { Row } from '../rows';
import type { TimeScale } from '../Viewport.svelte';

/** A track's row with what is in view on it. */
export interface Lane<K extends TrackKind = TrackKind> extends Row<K> {
  readonly items: TimeIndex<Item<K>>;
  readonly marks: readonly Mark<Item<K>>[];
  readonly scale: TimeScale;
  readonly labels: Labels;
}

export interface Labels {
  /** As much of the text as fits in `room` pixels, on one line, and how wide that is. */
  fit(text: string, room: number): { text: string; width: number };
}

/** `y` counts as a row's `top` does. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Held in time, so that it stays put while the view scrolls. */
export interface Box {
  readonly from: Micros;
  readonly to: Micros;
  readonly top: number;
  readonly bottom: number;
}

export interface Hit {
  readonly item: Item;
  readonly part: 'body' | 'start' | 'end';
}

/** How one kind of track looks, and what the pointer finds on it. */
export interface LaneKind<K extends TrackKind> {
  paint(context: CanvasRenderingContext2D, lane: Lane<K>, theme: Theme): void;
  hitTest(lane: Lane<K>, point: Point): Hit | undefined;
  itemsInBox(lane: Lane<K>, box: Box): Item<K>[];
  /** The item that a double-click makes, dragged out to `duration`. */
  newFields(lane: Lane<K>, time: Micros, duration: Micros, y: number): ItemFields<K>;
}
