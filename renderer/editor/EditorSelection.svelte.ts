import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import type { Selection } from '../../shared/document/selection';
import { byTrack, type Item, type ItemKey } from '../../shared/model/item';
import type { Output, OutputId } from '../../shared/model/output';
import type { Sequence, SequenceId } from '../../shared/model/sequence';
import type { Track, TrackKey } from '../../shared/model/track';
import { byTime } from '../../shared/timeline/span';
import { TimeIndex } from '../../shared/timeline/TimeIndex';

interface Source {
  readonly index: ProjectIndex;
  readonly sequence: Sequence;
}

/** What is selected. Items and tracks that have left the sequence drop out by themselves. */
export class EditorSelection {
  /** Where a Shift-click extends from: the item that was last chosen alone or toggled. */
  anchor: ItemKey | undefined;
  /** Counts the person's own changes, as against those that commands make. */
  choices = 0;
  readonly #source: Source;
  #sequence: SequenceId = $state('');
  #itemKeys: ReadonlySet<ItemKey> = $state.raw(new Set());
  #trackKeys: readonly TrackKey[] = $state.raw([]);
  #outputId: OutputId | undefined = $state();

  /** In order of time. */
  readonly items: readonly Item[] = $derived.by(() => {
    const { index, sequence } = this.#source;
    const items: Item[] = [];
    for (const key of this.#itemKeys) {
      const item = index.item(key);
      if (item && index.sequenceOf(item.track) === sequence) items.push(item);
    }
    return items.sort(byTime);
  });

  /** The selected items of each track that has any, so that drawing them costs what is visible. */
  readonly itemsByTrack: ReadonlyMap<TrackKey, TimeIndex<Item>> = $derived(
    indexByTrack(this.items),
  );

  /** From the top: the tracks of the selected items, or else the tracks that were chosen. */
  readonly tracks: readonly Track[] = $derived.by(() =>
    this.#source.sequence.tracks.filter(({ key }) =>
      this.items.length > 0 ? this.itemsByTrack.has(key) : this.#trackKeys.includes(key),
    ),
  );

  /** Never selected together with items or tracks. */
  readonly output: Output | undefined = $derived.by(() =>
    this.#source.index.project.outputs.find(({ id }) => id === this.#outputId),
  );

  constructor(source: Source) {
    this.#source = source;
  }

  get sequence(): SequenceId {
    return this.#sequence;
  }

  get keys(): ItemKey[] {
    return this.items.map((item) => item.key);
  }

  get snapshot(): Selection {
    const tracks = this.tracks.map((track) => track.key);
    return { sequence: this.#source.sequence.id, tracks, items: this.keys };
  }

  has(item: ItemKey): boolean {
    return this.#itemKeys.has(item);
  }

  selectItems(items: Iterable<ItemKey>): void {
    this.#choose(items, []);
  }

  selectOnly(item: ItemKey): void {
    this.selectItems([item]);
    this.anchor = item;
  }

  toggle(item: ItemKey): void {
    this.selectItems(
      this.has(item) ? this.keys.filter((key) => key !== item) : [...this.keys, item],
    );
    this.anchor = item;
  }

  selectTracks(tracks: readonly TrackKey[]): void {
    this.#choose([], tracks);
  }

  selectOutput(output: OutputId): void {
    this.clear();
    this.#outputId = output;
  }

  clear(): void {
    this.#choose([], []);
  }

  /** Takes up the selection that a command, an undo or a redo left. */
  restore({ sequence, tracks, items }: Selection): void {
    if (sequence !== this.#sequence || tracks.length + items.length > 0) this.#outputId = undefined;
    this.#sequence = sequence;
    this.#trackKeys = tracks;
    this.#itemKeys = new Set(items);
    this.anchor = items[0];
  }

  #choose(items: Iterable<ItemKey>, tracks: readonly TrackKey[]): void {
    this.choices++;
    this.#outputId = undefined;
    this.#itemKeys = new Set(items);
    this.#trackKeys = tracks;
  }
}

function indexByTrack(items: readonly Item[]): Map<TrackKey, TimeIndex<Item>> {
  return new Map([...byTrack(items)].map(([track, group]) => [track, new TimeIndex(group)]));
}
