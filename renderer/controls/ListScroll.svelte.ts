import { clamp } from '../../shared/timeline/time';
import { placeAfterKey } from './placeAfterKey';

export const ROW_HEIGHT = 29;

/** Well inside the height to which Chromium can lay out an element, at any zoom. */
const TALLEST = 4_000_000;

/** The keys that `rowAfterKey` answers, as `data-keys` takes them. */
export const LIST_KEYS = 'ArrowUp ArrowDown PageUp PageDown Home End';

/** Which rows of a list are in view. Past a certain length, the scroll bar is drawn to scale. */
export class ListScroll {
  /** Of the view, in pixels. */
  height = $state(0);
  readonly #count: () => number;
  #wanted = $state(0);

  constructor(count: () => number) {
    this.#count = count;
  }

  /** How many pixels of rows are above the view. */
  get offset(): number {
    return clamp(this.#wanted, 0, this.#furthest);
  }

  set offset(offset: number) {
    this.#wanted = clamp(offset, 0, this.#furthest);
  }

  get scrollHeight(): number {
    return Math.min(this.#count() * ROW_HEIGHT, TALLEST);
  }

  /** Pixels of rows for each pixel of `scrollTop`. */
  get scale(): number {
    return this.scrollHeight < TALLEST ? 1 : this.#furthest / (TALLEST - this.height);
  }

  get firstRow(): number {
    return Math.floor(this.offset / ROW_HEIGHT);
  }

  /** The first row below the view. */
  get endRow(): number {
    return Math.min(this.#count(), Math.ceil((this.offset + this.height) / ROW_HEIGHT));
  }

  get isAtEnd(): boolean {
    return this.#furthest - this.offset < ROW_HEIGHT / 2;
  }

  shows(row: number | undefined): boolean {
    return row !== undefined && row >= this.firstRow && row < this.endRow;
  }

  /** A key by which a row keeps its elements while in view, and then leaves them to another. */
  keyOf(row: number): number {
    return row % (Math.ceil(this.height / ROW_HEIGHT) + 1);
  }

  /** Scrolls as little as it takes to show the whole row. */
  reveal(row: number): void {
    const top = row * ROW_HEIGHT;
    this.offset = clamp(this.offset, top + ROW_HEIGHT - this.height, top);
  }

  centre(row: number): void {
    this.offset = (row - Math.floor((this.#pageRows - 1) / 2)) * ROW_HEIGHT;
  }

  /** Where a key leads from `row`; undefined if it is no key for moving, or there are no rows. */
  rowAfterKey(key: string, row: number): number | undefined {
    return placeAfterKey(key, row, this.#count(), this.#pageRows);
  }

  get #pageRows(): number {
    return Math.max(1, Math.floor(this.height / ROW_HEIGHT));
  }

  get #furthest(): number {
    return Math.max(0, this.#count() * ROW_HEIGHT - this.height);
  }
}
