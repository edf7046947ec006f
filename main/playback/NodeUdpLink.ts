import dgram from 'node:dgram';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { isIP } from 'node:net';
import { LOOPBACK } from '../../shared/model/output';
import { messageOf } from '../../shared/model/Refusal';
import { isLoopback } from '../../shared/outputs/hosts';
import { READY, type Condition, type UdpLink } from '../../shared/outputs/OutputHost';

/** The network may come up after the show's computer does. */
const RETRY_MS = 5_000;

/** Looks its host up and binds ahead of time, so that a send is one system call. */
export class NodeUdpLink implements UdpLink {
  condition: Condition = { health: 'missing', detail: 'Connecting…' };
  readonly opened: Promise<void>;
  readonly #host: string;
  readonly #port: number;
  readonly #onCondition: () => void;
  #open: { readonly socket: dgram.Socket; readonly address: string } | undefined;
  #unsent = 0;
  #onAllSent: (() => void) | undefined;
  #retry: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(host: string, port: number, onCondition: () => void) {
    this.#host = host;
    this.#port = port;
    this.#onCondition = onCondition;
    this.opened = this.#connect();
  }

  send(packet: Uint8Array): boolean {
    if (!this.#open) return false;
    const { socket, address } = this.#open;
    socket.send(packet, this.#port, address, this.#afterSend);
    this.#unsent++;
    return true;
  }

  async close(): Promise<void> {
    const socket = this.#open?.socket;
    this.#open = undefined;
    this.#isClosed = true;
    clearTimeout(this.#retry);
    if (!socket) return;
    if (this.#unsent > 0) await new Promise<void>((resolve) => (this.#onAllSent = resolve));
    socket.close();
  }

  readonly #afterSend = (error: Error | null): void => {
    if (--this.#unsent === 0) this.#onAllSent?.();
    this.#become(error ? this.#failure(error) : READY);
  };

  async #connect(): Promise<void> {
    try {
      const address = await addressOf(this.#host);
      const socket = await boundSocket(address);
      if (this.#isClosed) return void socket.close();
      socket.on('error', (error) => this.#become(this.#failure(error)));
      this.#open = { socket, address };
      this.#become(READY);
    } catch (error) {
      this.#become(this.#failure(error));
      if (!this.#isClosed) this.#retry = setTimeout(() => void this.#connect(), RETRY_MS);
    }
  }

  #failure(error: unknown): Condition {
    return { health: 'failed', detail: `Cannot send to ${this.#host}: ${messageOf(error)}` };
  }

  #become(condition: Condition): void {
    if (condition.detail === this.condition.detail) return;
    this.condition = condition;
    this.#onCondition();
  }
}

/** IPv4 if the host has both, as most show equipment listens on nothing else. */
async function addressOf(host: string): Promise<string> {
  if (isIP(host)) return host;
  if (isLoopback(host)) return LOOPBACK;
  const found = await lookup(host, { all: true });
  return (found.find(({ family }) => family === 4) ?? found[0]!).address;
}

async function boundSocket(destination: string): Promise<dgram.Socket> {
  const family = isIP(destination);
  const socket = dgram.createSocket({
    type: family === 6 ? 'udp6' : 'udp4',
    // Node's own look-up would put every send off until a later tick.
    lookup: (address, _options, found) => found(null, address, family),
  });
  const loopback = family === 6 ? '::1' : LOOPBACK;
  const listening = once(socket, 'listening');
  socket.bind(0, isLoopback(destination) ? loopback : undefined);
  try {
    await listening;
    return socket;
  } catch (error) {
    socket.close();
    throw error;
  }
}
