import type { ListScroll } from '../controls/ListScroll.svelte';

const REST_MS = 500;

/**
 * Scrolls a list after a playing show. A leap of more than a page changes every row, and a run
 * of them cannot be read, so each is followed by a rest in which only the latest move is kept.
 */
export class ListFollower {
  readonly #scroll: Pick<ListScroll, 'offset' | 'height'>;
  #rest: ReturnType<typeof setTimeout> | undefined;
  #waiting: (() => void) | undefined;

  constructor(scroll: Pick<ListScroll, 'offset' | 'height'>) {
    this.#scroll = scroll;
  }

  /** Calls `move`, which scrolls the list, now or after the rest. */
  follow(move: () => void): void {
    if (this.#rest !== undefined) return void (this.#waiting = move);
    const from = this.#scroll.offset;
    move();
    if (Math.abs(this.#scroll.offset - from) <= this.#scroll.height) return;
    this.#rest = setTimeout(() => {
      const waiting = this.#waiting;
      this.stop();
      if (waiting) this.follow(waiting);
    }, REST_MS);
  }

  /** Ends the rest, and drops the move that was waiting. */
  stop(): void {
    clearTimeout(this.#rest);
    this.#rest = this.#waiting = undefined;
  }
}
