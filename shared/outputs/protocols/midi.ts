import type { Action } from '../../model/actions';
import type { CurveTarget, Output } from '../../model/output';
import { messageOf } from '../../model/Refusal';
import type { Connection, ConnectionContext, Tone } from '../Connection';
import { sendChanges, sharesOf, type Level } from '../levels';
import { READY, type Condition, type MidiPort } from '../OutputHost';

const STATUS = { 'Note off': 0x80, 'Note on': 0x90, Control: 0xb0, Program: 0xc0 } as const;

/** The sustain pedal, All Sound Off and All Notes Off. */
const PANIC_CONTROLLERS = [64, 120, 123];

type Message = [kind: keyof typeof STATUS, channel: number, ...data: number[]];

/** A pitch that is sounding, and how many overlapping notes are holding it. */
interface Sounding {
  readonly off: Message;
  holders: number;
}

/** Follows a port by its name as it is unplugged and plugged in, and leaves no note on it. */
export class MidiConnection implements Connection {
  condition = READY;
  readonly #portName: string;
  readonly #context: ConnectionContext;
  readonly #stopWatching: () => void;
  readonly #sounding = new Map<string, Sounding>();
  readonly #sent = new Map<string, Message>();
  /** Note-offs that fell due while the port was away. */
  #owed: Message[] = [];
  #open: { readonly name: string; readonly port: MidiPort } | undefined;

  constructor({ port }: Output<'midi'>, context: ConnectionContext) {
    this.#portName = port;
    this.#context = context;
    this.#stopWatching = context.midiPorts.watch(() => {
      this.#connect();
      context.onCondition();
    });
    this.#connect();
  }

  act({ message, channel, number, value }: Action<'midi'>): void {
    if (message === 'program') return void this.#send(['Program', channel, number]);
    this.#send(['Control', channel, number, value]);
  }

  /** A pitch that is already sounding is struck afresh, and lasts until its last note ends. */
  startNote({ channel, pitch, velocity }: Tone): () => void {
    if (!this.#open) return () => {};
    const key = `${channel}/${pitch}`;
    const sounding = this.#sounding.get(key) ?? {
      off: ['Note off', channel, pitch, 0],
      holders: 0,
    };
    if (sounding.holders++ > 0) this.#send(sounding.off);
    this.#sounding.set(key, sounding);
    this.#send(['Note on', channel, pitch, velocity]);
    return () => {
      if (this.#sounding.get(key) === sounding && --sounding.holders === 0) this.#end(key);
    };
  }

  setLevels(levels: readonly Level<CurveTarget<'midi'>>[]): void {
    sendChanges(levels, this.#sent, {
      addressOf: ({ channel, controller }) => `${channel}/${controller}`,
      messageOf: (level): Message => {
        const { channel, controller } = level.target;
        return ['Control', channel, controller, Math.round(Math.max(...sharesOf(level)) * 127)];
      },
      send: (message) => this.#send(message),
    });
  }

  rest(): void {
    this.#silence();
    this.#sent.clear();
  }

  panic(): void {
    this.#silence();
    for (let channel = 1; channel <= 16; channel++) {
      for (const controller of PANIC_CONTROLLERS) this.#send(['Control', channel, controller, 0]);
    }
  }

  close(): Promise<void> {
    this.#stopWatching();
    this.#silence();
    this.#disconnect();
    return Promise.resolve();
  }

  #silence(): void {
    for (const key of this.#sounding.keys()) this.#end(key);
  }

  #end(key: string): void {
    const off = this.#sounding.get(key)?.off;
    this.#sounding.delete(key);
    if (off && !this.#send(off)) this.#owed.push(off);
  }

  #send([kind, channel, ...data]: Message): boolean {
    if (!this.#open) return false;
    try {
      this.#open.port.send([STATUS[kind] + channel - 1, ...data]);
    } catch (error) {
      this.#fail(error);
      this.#context.onCondition();
      return false;
    }
    this.#context.onSent(() => `${kind} ${data.join(' ')}, channel ${channel}`);
    return true;
  }

  #connect(): void {
    const name = this.#context.midiPorts.find(this.#portName);
    if (this.#open && name === this.#open.name) return;
    this.#disconnect();
    if (name === undefined) {
      this.condition = { health: 'missing', detail: this.#whyMissing };
      return;
    }
    try {
      this.#open = { name, port: this.#context.host.midi.open(name) };
    } catch (error) {
      return this.#fail(error);
    }
    this.condition = READY;
    this.#owed = this.#owed.filter((off) => !this.#send(off));
  }

  get #whyMissing(): Condition['detail'] {
    if (!this.#context.midiPorts.names) return 'This computer has no MIDI system.';
    if (!this.#portName) return 'No port has been chosen.';
    return `The port “${this.#portName}” is not connected.`;
  }

  #fail(error: unknown): void {
    this.#disconnect();
    const detail = `The port “${this.#portName}” failed: ${messageOf(error)}`;
    this.condition = { health: 'failed', detail };
  }

  #disconnect(): void {
    this.#open?.port.close();
    this.#open = undefined;
    this.rest();
  }
}
