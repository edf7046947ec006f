import { dequal } from 'dequal';
import type { OutputStatus } from '../ipc/outputs';
import type { CurveTarget, Output, OutputId } from '../model/output';
import { PROTOCOLS } from '../model/protocols';
import { messageOf } from '../model/Refusal';
import { titleOf } from '../model/sequence';
import type { Connection } from './Connection';
import { heldHost } from './hosts';
import { MidiPorts } from './MidiPorts';
import type { Condition, OutputHost } from './OutputHost';
import { openConnection } from './protocols';

export interface OutputsListener {
  /** Is called on the timing path. A mere repeat has no description. */
  onSent?(output: string, describe: (() => string) | undefined): void;
  /** The statuses or the MIDI ports are no longer as they were. */
  onStatus?(): void;
  /** Hears of each problem once, until the outputs are changed; of a flood, once a second. */
  onProblem(message: string): void;
}

/** What an action, a curve's target or a note asks of an output. */
interface Address {
  readonly type: CurveTarget['type'];
  readonly output: OutputId;
}

interface Entry {
  output: Output;
  /** A held output has none: it neither sends nor looks its host up. */
  connection: Connection | undefined;
  sent: number;
}

/** Keeps a connection for each of a project's outputs that may send. */
export class OpenOutputs {
  readonly midiPorts: MidiPorts;
  readonly #host: OutputHost;
  readonly #listener: OutputsListener;
  readonly #onReady: () => void;
  readonly #entries = new Map<OutputId, Entry>();
  readonly #reported = new Set<string>();
  #closed: Promise<unknown> = Promise.resolve();

  /** `onReady` hears that an output has become able to send. */
  constructor(host: OutputHost, listener: OutputsListener, onReady: () => void) {
    this.midiPorts = new MidiPorts(host);
    this.#host = host;
    this.#listener = listener;
    this.#onReady = onReady;
  }

  get ids(): OutputId[] {
    return [...this.#entries.keys()];
  }

  get statuses(): OutputStatus[] {
    return [...this.#entries].map(([id, entry]) => ({
      id,
      ...conditionOf(entry),
      sent: entry.sent,
    }));
  }

  get opened(): Promise<unknown> {
    return Promise.all([...this.#entries.values()].flatMap((one) => one.connection?.opened ?? []));
  }

  /** Leaves alone the connections whose settings have not changed. */
  update(outputs: readonly Output[], allowedHosts: readonly string[]): void {
    for (const [id, entry] of this.#entries) {
      const output = outputs.find((other) => other.id === id);
      const isSame = output && dequal(output, { ...entry.output, name: output.name });
      if (isSame && !entry.connection === !!heldHost(output, allowedHosts)) entry.output = output;
      else this.#close(entry);
    }
    for (const output of outputs) {
      if (!this.#entries.has(output.id)) this.#open(output, !!heldHost(output, allowedHosts));
    }
  }

  /** Why nothing can be sent there, worded to follow a colon. */
  misdirection({ type, output: id }: Address): string | undefined {
    const output = this.#entries.get(id)?.output;
    if (!output) return `there is no output “${id}”`;
    if (PROTOCOLS[output.protocol].carries === type) return undefined;
    return `the output “${titleOf(output)}” does not carry ${type.toUpperCase()}`;
  }

  /** Whether `sender`, which names a cue or a track, has a right address. A wrong one is reported. */
  accepts(address: Address, sender: string): boolean {
    const cause = this.misdirection(address);
    if (cause) this.#report(`“${sender}” is not sent: ${cause}.`, cause);
    return !cause;
  }

  /** Does nothing if the output is held. What `work` throws is reported. */
  use<T>(id: OutputId, work: (connection: Connection) => T): T | undefined {
    const entry = this.#entries.get(id);
    if (!entry?.connection) return undefined;
    try {
      return work(entry.connection);
    } catch (error) {
      this.#report(`${titleOf(entry.output)}: ${messageOf(error)}`);
      return undefined;
    }
  }

  /** Resolves once the last message has left. */
  async close(): Promise<void> {
    this.update([], []);
    await this.#closed;
  }

  #open(output: Output, isHeld: boolean): void {
    const entry: Entry = { output, connection: undefined, sent: 0 };
    this.#entries.set(output.id, entry);
    this.#reported.clear();
    if (isHeld) return;
    let wasReady = false;
    entry.connection = openConnection(output, {
      host: this.#host,
      midiPorts: this.midiPorts,
      onSent: (describe) => {
        entry.sent++;
        this.#listener.onSent?.(titleOf(entry.output), describe);
      },
      onProblem: (message) => this.#report(message),
      onCondition: () => {
        if (!entry.connection) return;
        const { health, detail } = entry.connection.condition;
        if (health === 'failed') this.#report(`${titleOf(entry.output)}: ${detail}`);
        const hasRecovered = health === 'ready' && !wasReady;
        wasReady = health === 'ready';
        if (hasRecovered) this.#onReady();
        this.#listener.onStatus?.();
      },
    });
  }

  #close({ output }: Entry): void {
    const closing = this.use(output.id, (connection) => connection.close());
    this.#closed = Promise.all([this.#closed, closing]).then(() => {});
    this.#entries.delete(output.id);
  }

  #report(message: string, cause = message): void {
    if (this.#reported.has(cause)) return;
    this.#reported.add(cause);
    this.#listener.onProblem(message);
  }
}

function conditionOf({ output, connection }: Entry): Condition {
  if (connection) return connection.condition;
  return { health: 'held', detail: `Sending to ${heldHost(output, [])} has not been allowed.` };
}
