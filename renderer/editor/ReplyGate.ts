/**
 * Electron carries replies and events separately, and in a busy window a reply overtakes the
 * changes that it speaks of. This holds each reply until its `answered` event has come too.
 */
export class ReplyGate {
  readonly #waiting: (() => void)[] = [];
  #admittedEarly = 0;

  admit(): void {
    const next = this.#waiting.shift();
    if (next) next();
    else this.#admittedEarly++;
  }

  async pass(): Promise<void> {
    if (this.#admittedEarly > 0) this.#admittedEarly--;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
  }
}
