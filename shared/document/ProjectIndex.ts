import { byTrack, type Item, type ItemKey } from '../model/item';
import { allItems, findItem } from '../model/itemPages';
import type { Project } from '../model/project';
import { referencesOf } from '../model/references';
import type { Sequence, SequenceId } from '../model/sequence';
import type { Track, TrackKey, TrackKind } from '../model/track';
import type { Micros } from '../timeline/time';
import { TimeIndex } from '../timeline/TimeIndex';
import type { ItemChange } from './itemChanges';

/** Once this share of a track has changed, sorting it afresh beats changing items one by one. */
const REBUILD_SHARE = 0.1;

/** A project, with each track's items in order of time. It is how everything reads a project. */
export class ProjectIndex {
  #project: Project;
  #items = new Map<TrackKey, TimeIndex<Item>>();
  #tracks = new Map<TrackKey, { track: Track; sequence: Sequence }>();
  readonly #referrers = new Map<ItemKey, Item>();

  constructor(project: Project) {
    this.#project = project;
    this.#indexTracks();
    const all = allItems(project.items);
    for (const [track, items] of byTrack(all)) this.itemsOn(track).reset(items);
    for (const item of all) this.#noteReferences(item);
  }

  get project(): Project {
    return this.#project;
  }

  sequence(id: SequenceId): Sequence | undefined {
    return this.#project.sequences.find((sequence) => sequence.id === id);
  }

  track(key: TrackKey): Track | undefined {
    return this.#tracks.get(key)?.track;
  }

  sequenceOf(track: TrackKey): Sequence | undefined {
    return this.#tracks.get(track)?.sequence;
  }

  item(key: ItemKey): Item | undefined {
    return findItem(this.#project.items, key);
  }

  /** A live view: it follows the project as it changes. */
  itemsOn<K extends TrackKind>(track: { key: TrackKey; kind: K } | TrackKey): TimeIndex<Item<K>> {
    const items = this.#items.get(typeof track === 'number' ? track : track.key);
    return (items ?? new TimeIndex()) as TimeIndex<Item<K>>;
  }

  /** The items that play or follow another sequence. */
  get referrers(): Item[] {
    return [...this.#referrers.values()];
  }

  referrersTo(id: SequenceId): Item[] {
    return this.referrers.filter((item) => referencesOf(item).includes(id));
  }

  itemCount(sequence: Sequence): number {
    return sequence.tracks.reduce((count, track) => count + this.itemsOn(track).size, 0);
  }

  /** The latest end of any item. */
  contentEnd(sequence: Sequence): Micros {
    return sequence.tracks.reduce((end, track) => Math.max(end, this.itemsOn(track).end), 0);
  }

  /** The length of one pass. With only waves in it, that is the longest of their periods. */
  durationOf(sequence: Sequence): Micros {
    const periods = sequence.tracks.map((t) => (t.kind === 'curve' && t.wave?.period) || 0);
    return sequence.duration ?? (this.contentEnd(sequence) || Math.max(0, ...periods));
  }

  /** Moves on to the next state of the project, at a cost that follows the changes. */
  advance(project: Project, changes: readonly ItemChange[]): void {
    const tracksChanged = project.sequences !== this.#project.sequences;
    this.#project = project;
    if (tracksChanged) this.#indexTracks();
    for (const { before, after } of changes) {
      if (before && this.#referrers.size > 0) this.#referrers.delete(before.key);
      if (after) this.#noteReferences(after);
    }
    const removed = byTrack(changes.map((change) => change.before));
    const added = byTrack(changes.map((change) => change.after));
    for (const track of new Set([...removed.keys(), ...added.keys()])) {
      replaceItems(this.itemsOn(track), removed.get(track) ?? [], added.get(track) ?? []);
    }
  }

  #noteReferences(item: Item): void {
    if (referencesOf(item).length > 0) this.#referrers.set(item.key, item);
  }

  #indexTracks(): void {
    const previous = this.#items;
    this.#items = new Map();
    this.#tracks = new Map();
    for (const sequence of this.#project.sequences) {
      for (const track of sequence.tracks) {
        this.#tracks.set(track.key, { track, sequence });
        this.#items.set(track.key, previous.get(track.key) ?? new TimeIndex());
      }
    }
  }
}

function replaceItems(index: TimeIndex<Item>, removed: Item[], added: Item[]): void {
  if (removed.length + added.length > index.size * REBUILD_SHARE) {
    const gone = new Set(removed.map((item) => item.key));
    const kept = index.slice().filter((item) => !gone.has(item.key));
    index.reset(kept.concat(added));
  } else {
    for (const item of removed) index.delete(item);
    for (const item of added) index.add(item);
  }
}
