import { dequal } from 'dequal';
import { MILLISECOND, SECOND, type Micros } from '../../timeline/time';
import type { OutputHost } from '../OutputHost';

export const CHANNELS = 512;

/** A DMX line carries no more than 44 full frames a second. */
const FRAME_INTERVAL: Micros = Math.ceil(SECOND / 44);
/** Both Art-Net and sACN ask for a repeat every 800 to 1,000 ms. */
const KEEP_ALIVE_INTERVAL: Micros = 850 * MILLISECOND;
/** A new frame is repeated this often at full rate, in case it was lost. */
const QUICK_REPEATS = 3;

export interface DmxPacket {
  /** How many came before it in this universe. */
  readonly count: number;
  readonly channels: Uint8Array;
  /** Those of the packet before: the very same array, if this one is a repeat. */
  readonly previous: Uint8Array | undefined;
  readonly isFarewell: boolean;
}

/** Paces one universe's packets. A frame that comes too soon waits, so the last always goes out. */
export class DmxStream {
  readonly #host: OutputHost;
  readonly #farewells: number;
  readonly #send: (packet: DmxPacket) => void;
  /** Undefined while there is no stream. */
  #channels: Uint8Array | undefined;
  #sent: Uint8Array | undefined;
  #sentAt: Micros = -Infinity;
  #count = 0;
  #repeats = 0;
  #cancelTimer: (() => void) | undefined;
  /** Holds a callback or more while the stream waits to send its last frame. */
  #onEnded: (() => void)[] = [];

  constructor(host: OutputHost, farewells: number, send: (packet: DmxPacket) => void) {
    this.#host = host;
    this.#farewells = farewells;
    this.#send = send;
  }

  show(channels: Uint8Array): void {
    this.#onEnded = [];
    if (dequal(channels, this.#channels)) return;
    this.#channels = dequal(channels, this.#sent) ? this.#sent : channels;
    this.#advance();
  }

  /** Ends with every channel at 0, as a receiver may hold the last frame for good. */
  blackOut(): void {
    if (!this.#channels || this.#onEnded.length > 0) return;
    this.show(new Uint8Array(CHANNELS));
    void this.end();
  }

  /** Resolves once the last frame has gone, unless `show` takes the stream up again first. */
  end(): Promise<void> {
    if (!this.#channels) return Promise.resolve();
    return new Promise((resolve) => {
      this.#onEnded.push(resolve);
      this.#advance();
    });
  }

  #advance(): void {
    this.#cancelTimer?.();
    const channels = this.#channels;
    if (!channels) return;
    if (this.#untilDue <= 0) this.#transmit(channels, false);
    if (this.#onEnded.length > 0 && channels === this.#sent) return this.#finish(channels);
    this.#cancelTimer = this.#host.setTimer(this.#untilDue, () => this.#advance());
  }

  get #untilDue(): Micros {
    const isSettled = this.#channels === this.#sent && this.#repeats >= QUICK_REPEATS;
    return this.#sentAt + (isSettled ? KEEP_ALIVE_INTERVAL : FRAME_INTERVAL) - this.#host.now();
  }

  #transmit(channels: Uint8Array, isFarewell: boolean): void {
    const previous = this.#sent;
    this.#repeats = channels === previous ? this.#repeats + 1 : 0;
    this.#sent = channels;
    this.#sentAt = this.#host.now();
    this.#send({ count: this.#count++, channels, previous, isFarewell });
  }

  #finish(channels: Uint8Array): void {
    for (let said = 0; said < this.#farewells; said++) this.#transmit(channels, true);
    this.#channels = this.#sent = undefined;
    for (const onEnded of this.#onEnded.splice(0)) onEnded();
  }
}
