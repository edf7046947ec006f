import type { ListScroll } from '../controls/ListScroll.svelte';

const REST_MS = 500;

/**
 * Scrolls a list after a playing show. A leap of more than a page changes every row, and a run
 * of them cannot be read, so each is followed by a rest in which only the latest move is kept.
 */
export class ListFollower {
  readonly #scroll: Pick<ListScroll, 'offset' | 'height'>;
  #rest: ReturnType<typeof setTimeout> | undefined;
  #isHeld = false;
  #waiting: (() => void) | undefined;

  constructor(scroll: Pick<ListScroll, 'offset' | 'height'>) {
    this.#scroll = scroll;
  }

  /** Calls `move`, which scrolls the list, now or after the rest. */
  follow(move: () => void): void {
    if (this.#isHeld || this.#rest !== undefined) return void (this.#waiting = move);
    const from = this.#scroll.offset;
    move();
    if (Math.abs(this.#scroll.offset - from) > this.#scroll.height) this.#beginRest();
  }

  /** Calls `move` now, even in a rest. During a hold it waits, as in `follow`. */
  insist(move: () => void): void {
    if (this.#isHeld) this.#waiting = move;
    else move();
  }

  /** Keeps the rows under the pointer. Returns the release, whose rest allows for a second click. */
  hold(): () => void {
    this.#isHeld = true;
    return () => {
      this.#isHeld = false;
      this.#beginRest();
    };
  }

  /** Ends the rest, and drops the move that was waiting. */
  stop(): void {
    clearTimeout(this.#rest);
    this.#rest = this.#waiting = undefined;
  }

  #beginRest(): void {
    clearTimeout(this.#rest);
    this.#rest = setTimeout(() => {
      const waiting = this.#waiting;
      this.stop();
      if (waiting) this.follow(waiting);
    }, REST_MS);
  }
}
