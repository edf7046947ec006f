import { clamp, MILLISECOND, type Micros } from '../../shared/timeline/time';

const READINGS = 8;

/** Tells the time on another process's clock, to within the quickest of several round trips. */
export class RemoteClock {
  readonly #ask: (sent: Micros) => void;
  readonly #localNow: () => Micros;
  #offset: Micros = 0;
  #readingsLeft = 0;

  /** `ask` requests a reading; hand the answer to `receive`. */
  constructor(
    ask: (sent: Micros) => void,
    localNow: () => Micros = () => performance.now() * MILLISECOND,
  ) {
    this.#ask = ask;
    this.#localNow = localNow;
  }

  /** How far it is ahead of this process's. */
  get offset(): Micros {
    return this.#offset;
  }

  now(): Micros {
    return Math.round(this.#localNow() + this.#offset);
  }

  synchronise(): void {
    this.#readingsLeft = READINGS;
    this.#ask(this.#localNow());
  }

  receive(sent: Micros, remoteTime: Micros): void {
    const received = this.#localNow();
    // The reading was taken between sending and receiving, which bounds the offset on both sides.
    this.#offset = clamp(this.#offset, remoteTime - received, remoteTime - sent);
    if (--this.#readingsLeft > 0) this.#ask(received);
  }
}
