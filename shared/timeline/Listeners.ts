/** Listeners, called in the order in which they were added. */
export class Listeners<L> {
  // Replaced, never changed, so that a listener may add or remove listeners while it is called.
  #all: readonly L[] = [];
  readonly #report: (error: unknown) => void;

  /** `report` is given whatever a listener throws in `tell`. */
  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  /** Returns a function that removes the listener again. */
  add(listener: L): () => void {
    if (!this.#all.includes(listener)) this.#all = [...this.#all, listener];
    return () => this.remove(listener);
  }

  remove(listener: L): void {
    this.#all = this.#all.filter((other) => other !== listener);
  }

  some(matches: (listener: L) => unknown): boolean {
    return this.#all.some(matches);
  }

  /** Calls every listener. One that throws is reported, and the others still hear. */
  tell(call: (listener: L) => void): void {
    for (const listener of this.#all) {
      try {
        call(listener);
      } catch (error) {
        this.#report(error);
      }
    }
  }

  /** Calls listeners until one throws, and lets that error through as a veto. */
  ask(call: (listener: L) => void): void {
    for (const listener of this.#all) call(listener);
  }
}
