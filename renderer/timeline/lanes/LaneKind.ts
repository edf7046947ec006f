import type { CurveContext } from '../../../shared/curves/curveValue';
import type { AssetId } from '../../../shared/model/asset';
import type { Item, ItemFields } from '../../../shared/model/item';
import type { TrackKind } from '../../../shared/model/track';
import type { Micros } from '../../../shared/timeline/time';
import type { TimeIndex } from '../../../shared/timeline/TimeIndex';
import type { ShownSound } from '../../editor/sounds';
import type { Theme } from '../../styles/theme';
import type { Mark, MarkSource } from '../marks';
import type { Row } from '../rows';
import type { TimeScale } from '../Viewport.svelte';

/** A track's row with what is in view on it. */
export interface Lane<K extends TrackKind = TrackKind> extends Row<K> {
  readonly items: TimeIndex<Item<K>>;
  readonly marks: readonly Mark<Item<K>>[];
  readonly scale: TimeScale;
  readonly labels: Labels;
  /** The selection and the preview that the marks were made from. */
  readonly source: MarkSource;
  readonly curves: CurveContext;
  soundOf(asset: AssetId): ShownSound;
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

/** A grip that reshapes one item without moving it. */
export interface Handle {
  readonly item: Item;
  /** `text` is for the status bar. */
  draggedTo(pointer: { time: Micros; y: number }): { changes: Partial<ItemFields>; text: string };
}

/** How one kind of track looks, and what the pointer finds on it. */
export interface LaneKind<K extends TrackKind> {
  paint(context: CanvasRenderingContext2D, lane: Lane<K>, theme: Theme): void;
  hitTest(lane: Lane<K>, point: Point): Hit | undefined;
  /** A handle comes before any item under it. */
  handleAt?(lane: Lane<K>, point: Point): Handle | undefined;
  itemsInBox(lane: Lane<K>, box: Box): Item<K>[];
  /** The item that a double-click makes, dragged out to `duration`. A clip needs a file instead. */
  newFields?(lane: Lane<K>, time: Micros, duration: Micros, y: number): ItemFields<K>;
  /** Where height means something, a drag up or down changes items instead of their track. */
  readonly vertical?: {
    /** Items on all lanes of this kind change alike, by the scale of the lane that is grabbed. */
    readonly liftsAsOne?: true;
    lift(lane: Lane<K>, pixels: number): (item: Item<K>) => Partial<ItemFields<K>>;
    /** What the item's height stands for, for the status bar. */
    describe(lane: Lane<K>, item: Item<K>): string;
  };
}
