import type { Item } from '../../shared/model/item';
import type { TrackKey } from '../../shared/model/track';
import { endOf } from '../../shared/timeline/span';
import type { Micros, TimeRange } from '../../shared/timeline/time';
import type { Cluster, TimeIndex } from '../../shared/timeline/TimeIndex';
import type { TimeScale } from './Viewport.svelte';

/** An item to draw, or many that start too close together to draw one by one. */
export interface Mark<T = Item> extends Cluster<T> {
  /** `ghost` is where a dragged item was. */
  readonly look: 'plain' | 'selected' | 'ghost';
}

/** The selected items as a gesture would leave them. */
export interface SelectionPreview {
  change(item: Item): Item;
  /** The least and the most by which an edge moves, which bounds what can come into view. */
  readonly shifts: readonly [least: Micros, most: Micros];
  /** The originals stay. */
  readonly copies?: boolean;
}

export interface MarkSource {
  readonly scale: TimeScale;
  readonly selected: ReadonlyMap<TrackKey, TimeIndex<Item>>;
  isSelected(item: Item): boolean;
  readonly preview?: SelectionPreview;
  readonly newItem?: Item;
  readonly reshaped?: Item;
}

/** Items that start within this many pixels are one cluster. */
const CLUSTER_WIDTH = 3;
/** Pixels left of the view from which a label can still reach into it. */
const LABEL_REACH = 240;
/** While a lane has room, a small cluster is drawn item by item. */
const UNPACKING = { mostClusters: 150, largest: 4 } as const;
const MOST_EARLIER_RANGES = 32;

/** What to draw on a track, in order of time. Its length follows the view's width, not the track's. */
export function marksOn(track: TrackKey, items: TimeIndex<Item>, source: MarkSource): Mark[] {
  const { scale, preview, newItem } = source;
  const view = {
    from: scale.timeAt(-LABEL_REACH),
    to: scale.timeAt(scale.width + CLUSTER_WIDTH * 4),
  };
  const resolution = scale.resolution * CLUSTER_WIDTH;
  const marks: Mark[] = [];

  for (const cluster of visibleClusters(items, view, resolution)) {
    const isSelected = source.isSelected(cluster.first) && source.isSelected(cluster.last);
    if (!isSelected || preview?.copies) marks.push(markOf(cluster, 'plain'));
    else if (preview) marks.push(markOf(cluster, 'ghost'));
  }

  const [least, most] = preview?.shifts ?? [0, 0];
  const origin = { from: view.from - most, to: view.to - least };
  for (const selected of source.selected.values()) {
    const sample = selected.atRank(0);
    if (!sample || (preview?.change(sample) ?? sample).track !== track) continue;
    for (const cluster of visibleClusters(selected, origin, resolution)) {
      marks.push(markOf(preview ? changed(cluster, preview) : cluster, 'selected'));
    }
  }

  if (newItem?.track === track) marks.push(markOf(alone(newItem), 'selected'));
  return marks.sort((a, b) => a.first.time - b.first.time);
}

function visibleClusters(
  items: TimeIndex<Item>,
  { from, to }: TimeRange,
  resolution: Micros,
): Cluster<Item>[] {
  const earlier = items.covering(from - 1, MOST_EARLIER_RANGES).map(alone);
  const clusters = items.clusters(from, to, resolution);
  if (clusters.length > UNPACKING.mostClusters) return earlier.concat(clusters);
  const unpacked = [...earlier];
  let rank = items.rank(from);
  for (const cluster of clusters) {
    if (cluster.size === 1 || cluster.size > UNPACKING.largest) unpacked.push(cluster);
    else unpacked.push(...items.slice(rank, rank + cluster.size).map(alone));
    rank += cluster.size;
  }
  return unpacked;
}

function markOf({ first, last, size, end }: Cluster<Item>, look: Mark['look']): Mark {
  return { first, last, size, end, look };
}

function alone(item: Item): Cluster<Item> {
  return { first: item, last: item, size: 1, end: endOf(item) };
}

function changed(cluster: Cluster<Item>, preview: SelectionPreview): Cluster<Item> {
  const last = preview.change(cluster.last);
  const end = cluster.end + endOf(last) - endOf(cluster.last);
  return { first: preview.change(cluster.first), last, size: cluster.size, end };
}
