import type { OscMessageOutput } from 'osc-min';
import type { RemoteSettings } from '../../ipc/network';
import type { RemoteStatus } from '../../ipc/outputs';
import type { PlaybackRequest } from '../../ipc/playbackPort';
import { figure, LIMITS } from '../../model/limits';
import { messageOf, Refusal } from '../../model/Refusal';
import type { Sequence } from '../../model/sequence';
import { RateLimit } from '../../timeline/RateLimit';
import type { Micros } from '../../timeline/time';
import { oscMessages } from './oscMessages';
import { REMOTE_COMMANDS } from './remoteCommands';

/** What a stranger sends is cut to this length before it is shown. */
const LONGEST_TEXT = 200;

const TOO_MANY = `a message: more than ${figure(LIMITS.perSecond.remoteMessages)} came in a second.`;

/** Opens a UDP port, and returns a function that closes it. It calls neither back before then. */
export type ListenUdp = (
  settings: Omit<RemoteSettings, 'enabled'>,
  listener: { onPacket(packet: Uint8Array): void; onProblem(message: string): void },
) => () => void;

interface RemoteTarget {
  now(): Micros;
  sequences(): readonly Sequence[];
  /** May refuse. */
  perform(request: PlaybackRequest): void;
  /** Hears of every message in words, once it has been obeyed or dropped. */
  onMessage(text: string, wasDropped: boolean): void;
  /** The port cannot be listened on. */
  onProblem(message: string): void;
}

/** Obeys OSC messages from the moment that it is made until it is closed. */
export class RemoteControl {
  readonly close: () => void;
  readonly #target: RemoteTarget;
  readonly #rate = new RateLimit(LIMITS.perSecond.remoteMessages);
  #problem: string | undefined;
  #received = 0;
  #dropped = 0;

  constructor(listen: ListenUdp, settings: Omit<RemoteSettings, 'enabled'>, target: RemoteTarget) {
    this.#target = target;
    this.close = listen(settings, {
      onPacket: (packet) => this.#read(packet).forEach((message) => this.#obey(message)),
      onProblem: (message) => {
        this.#problem = message;
        target.onProblem(message);
      },
    });
  }

  get status(): RemoteStatus {
    return { problem: this.#problem, received: this.#received, dropped: this.#dropped };
  }

  #read(packet: Uint8Array): OscMessageOutput[] {
    try {
      return oscMessages(packet);
    } catch {
      this.#drop(`a malformed packet of ${packet.length} bytes.`);
      return [];
    }
  }

  #obey({ address, args }: OscMessageOutput): void {
    if (!this.#rate.admits(this.#target.now())) return this.#drop(TOO_MANY);
    const given = args[0]?.value;
    const argument = typeof given === 'bigint' ? Number(given) : given;
    const isPlain = typeof argument === 'string' || typeof argument === 'number';
    const text = isPlain ? `${address} ${JSON.stringify(argument)}` : address;
    try {
      const command = REMOTE_COMMANDS.get(address);
      if (!command) throw new Refusal('There is no such command.');
      this.#target.perform(command(argument, this.#target.sequences()));
    } catch (error) {
      return this.#drop(`${text}. ${messageOf(error)}`);
    }
    this.#received++;
    this.#target.onMessage(printable(text), false);
  }

  #drop(what: string): void {
    this.#dropped++;
    this.#target.onMessage(printable(`Dropped ${what}`), true);
  }
}

function printable(text: string): string {
  return text.slice(0, LONGEST_TEXT).replace(/\p{Cc}/gu, '�');
}
