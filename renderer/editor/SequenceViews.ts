import type { SequenceId } from '../../shared/model/sequence';
import type { Micros } from '../../shared/timeline/time';
import type { Viewport } from '../timeline/Viewport.svelte';

/** Where each sequence was zoomed and scrolled to when it was last on show. */
export class SequenceViews {
  readonly #viewport: Viewport;
  readonly #views = new Map<SequenceId, { from: Micros; span: Micros; scrollTop: number }>();

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
  }

  remember(id: SequenceId): void {
    const { from, to, scrollTop } = this.#viewport;
    this.#views.set(id, { from, span: to - from, scrollTop });
  }

  forget(id: SequenceId): void {
    this.#views.delete(id);
  }

  clear(): void {
    this.#views.clear();
  }

  /** A sequence that has not been on show yet is shown whole. */
  restore(id: SequenceId, duration: Micros): void {
    const view = this.#views.get(id);
    if (view) this.#viewport.show(view.from, view.span);
    else this.#viewport.fit(duration);
    this.#viewport.scrollTop = view?.scrollTop ?? 0;
  }
}
