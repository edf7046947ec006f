import type { Item, ItemKey } from '../../shared/model/item';
import type { Editor } from '../editor/Editor.svelte';
import type { ItemRows } from './ItemRows';

/** What choosing a row does to the selection. */
export type Choosing = 'only' | 'toggle' | 'extend' | 'keep';

type Source = Pick<Editor, 'index' | 'selection'>;

/** The cue list's place: the row that was last chosen, from which the keys move on. */
export class CueCursor {
  readonly #source: Source;
  readonly #rows: () => ItemRows;
  #key: ItemKey | undefined = $state();
  /** Its item as it was last seen, for finding the place once that has been deleted. */
  #lastSeen: Item | undefined;
  #chosenHere: readonly Item[] | undefined;

  /** Undefined while its item is not in the list. */
  readonly row: number | undefined = $derived.by(() => this.#rowOf(this.#key));

  constructor(source: Source, rows: () => ItemRows) {
    this.#source = source;
    this.#rows = rows;
  }

  get item(): Item | undefined {
    return this.row === undefined ? undefined : this.#rows().at(this.row);
  }

  /** The row that follows where the cursor's item was. Undefined if there has been no cursor. */
  get rowAfterGap(): number | undefined {
    return this.#lastSeen && this.#rows().rowFor(this.#lastSeen);
  }

  choose(row: number, how: Choosing): void {
    const { selection } = this.#source;
    const key = this.#rows().at(row)?.key;
    if (key === undefined) return;
    const anchor = selection.items.length > 0 ? this.#rowOf(selection.anchor) : undefined;
    if (how === 'extend' && anchor !== undefined) {
      const items = this.#rows().slice(Math.min(anchor, row), Math.max(anchor, row) + 1);
      selection.selectItems(items.map((item) => item.key));
    } else if (how === 'toggle') {
      selection.toggle(key);
    } else if (how !== 'keep') {
      selection.selectOnly(key);
    }
    this.#key = key;
    this.#lastSeen = this.item;
    this.#chosenHere = selection.items;
  }

  /** Leaves out what is on locked tracks, as Select All does in the timeline. */
  chooseAll(): void {
    const { selection, index } = this.#source;
    const items = this.#rows().slice(0, this.#rows().count);
    selection.selectItems(
      items.flatMap(({ track, key }) => (index.track(track)?.locked ? [] : key)),
    );
    this.#chosenHere = selection.items;
  }

  /** Moves into a selection that was made elsewhere, and returns the row to show for it, if any. */
  joinSelection(): number | undefined {
    const { selection } = this.#source;
    if (selection.items === this.#chosenHere || selection.items.length === 0) return undefined;
    if (this.#key === undefined || !selection.has(this.#key)) {
      this.#key = selection.items.find((item) => this.#rows().rowOf(item) !== undefined)?.key;
    }
    this.#lastSeen = this.item;
    return this.row;
  }

  #rowOf(key: ItemKey | undefined): number | undefined {
    const item = key === undefined ? undefined : this.#source.index.item(key);
    return item && this.#rows().rowOf(item);
  }
}
