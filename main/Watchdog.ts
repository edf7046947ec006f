const ASKING_INTERVAL_SECONDS = 3;

interface Watched {
  /** Asks for a sign of life, which is to be passed to `hear`. */
  ask(): void;
  end(): void;
}

/** Ends a process that has stopped answering, so that another can take its place. */
export class Watchdog {
  #patience: number;
  #unanswered = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(seconds: number) {
    this.#patience = seconds / ASKING_INTERVAL_SECONDS;
  }

  /** Questions are counted, not time, so that a sleep or a stall here in main is not blamed on it. */
  watch(watched: Watched): void {
    this.rest();
    this.#timer = setInterval(() => {
      if (this.#unanswered++ < this.#patience) return watched.ask();
      this.rest();
      // It may only have been slow, with a huge project, and then the next must be let finish.
      this.#patience *= 2;
      watched.end();
    }, ASKING_INTERVAL_SECONDS * 1_000).unref();
  }

  hear(): void {
    this.#unanswered = 0;
  }

  rest(): void {
    clearInterval(this.#timer);
    this.#unanswered = 0;
  }
}
