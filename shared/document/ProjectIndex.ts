import { assetUses } from '../model/assetUses';
import { byTrack, type Cue, type Item, type ItemKey } from '../model/item';
import { allItems, findItem } from '../model/itemPages';
import type { Project } from '../model/project';
import { hasReferences, referencesOf } from '../model/references';
import type { Sequence, SequenceId } from '../model/sequence';
import { targetsOf } from '../model/targets';
import type { Track, TrackKey, TrackKind } from '../model/track';
import type { Micros } from '../timeline/time';
import { TimeIndex } from '../timeline/TimeIndex';
import type { ItemChange } from './itemChanges';

/** Once this share of a track has changed, sorting it afresh beats changing items one by one. */
const REBUILD_SHARE = 0.1;

/** What leaves a track and what joins it. An item that is written anew does both. */
interface Turnover {
  readonly removed: Item[];
  readonly added: Item[];
}

/** A project, with each track's items in order of time. It is how everything reads a project. */
export class ProjectIndex {
  #project: Project;
  #items = new Map<TrackKey, TimeIndex<Item>>();
  #tracks = new Map<TrackKey, { track: Track; sequence: Sequence }>();
  readonly #referrers = new Map<ItemKey, Item>();
  readonly #linkedCues = new Map<ItemKey, Cue>();
  /** Made when first asked for. It may still list cues that have gone. */
  #cuesById: Map<string, ItemKey[]> | undefined;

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

  /** The cues that show an image or lead somewhere. */
  get linkedCues(): Cue[] {
    return [...this.#linkedCues.values()];
  }

  cueWithId(sequence: SequenceId, id: string): Cue | undefined {
    if (!this.#cuesById) {
      this.#cuesById = new Map();
      for (const item of allItems(this.#project.items)) this.#noteId(item);
    }
    return (this.#cuesById.get(id) ?? [])
      .map((key) => this.item(key))
      .filter((item) => item?.kind === 'cues')
      .find((cue) => cue.id === id && this.sequenceOf(cue.track)?.id === sequence);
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
    return sequence.duration ?? (this.contentEnd(sequence) || longestPeriodIn(sequence));
  }

  /** Moves on to the next state of the project, at a cost that follows the changes. */
  advance(project: Project, changes: readonly ItemChange[]): void {
    const tracksChanged = project.sequences !== this.#project.sequences;
    this.#project = project;
    if (tracksChanged) this.#indexTracks();
    const turnovers = new Map<TrackKey, Turnover>();
    const turnoverOn = (track: TrackKey): Turnover =>
      turnovers.get(track) ?? turnovers.set(track, { removed: [], added: [] }).get(track)!;
    // One pass, as each item of a bulk edit has to be fetched from memory.
    for (const change of changes) {
      const { before, after } = change;
      this.#noteChange(change);
      if (before) turnoverOn(before.track).removed.push(before);
      if (after) turnoverOn(after.track).added.push(after);
    }
    for (const [track, turnover] of turnovers) this.#replaceItems(this.itemsOn(track), turnover);
  }

  #replaceItems(index: TimeIndex<Item>, { removed, added }: Turnover): void {
    if (removed.length === index.size) {
      index.reset(added);
    } else if (removed.length + added.length > index.size * REBUILD_SHARE) {
      const kept = index.slice().filter((item) => this.item(item.key) === item);
      index.reset(kept.concat(added));
    } else {
      for (const item of removed) index.delete(item);
      for (const item of added) index.add(item);
    }
  }

  #noteChange({ before, after }: ItemChange): void {
    if (after && after.id !== before?.id) this.#noteId(after);
    if (before) {
      const wasReferrer = this.#referrers.size > 0 && this.#referrers.delete(before.key);
      const wasLinked = this.#linkedCues.size > 0 && this.#linkedCues.delete(before.key);
      if (!wasReferrer && !wasLinked && after && linksOf(after) === linksOf(before)) return;
    }
    if (after) this.#noteReferences(after);
  }

  #noteReferences(item: Item): void {
    if (hasReferences(item)) this.#referrers.set(item.key, item);
    if (item.kind !== 'cues' || !item.actions) return;
    if (targetsOf(item).length + assetUses(item).length > 0) this.#linkedCues.set(item.key, item);
  }

  #noteId({ kind, id, key }: Item): void {
    if (kind !== 'cues' || !this.#cuesById) return;
    const keys = this.#cuesById.get(id) ?? [];
    if (!keys.includes(key)) this.#cuesById.set(id, [...keys, key]);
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

function longestPeriodIn({ tracks }: Sequence): Micros {
  return Math.max(0, ...tracks.map((track) => (track.kind === 'curve' && track.wave?.period) || 0));
}

/** The part of an item that can refer to anything else. */
function linksOf(item: Item): unknown {
  if (item.kind === 'cues') return item.actions;
  return item.kind === 'curve' ? item.follow : undefined;
}
