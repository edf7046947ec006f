import type { OutputStatus } from '../ipc/outputs';
import type { Micros } from '../timeline/time';

export type Condition = Pick<OutputStatus, 'health' | 'detail'>;

export const READY: Condition = { health: 'ready', detail: '' };

/** A line to one host and port. */
export interface UdpLink {
  readonly condition: Condition;
  /** Resolves once the first attempt to open has succeeded or failed. */
  readonly opened: Promise<void>;
  /** Does no look-up or set-up. Returns false if the link is not open. */
  send(packet: Uint8Array): boolean;
  /** Resolves once the last packet has left. */
  close(): Promise<void>;
}

export interface MidiPort {
  send(bytes: number[]): void;
  close(): void;
}

export interface MidiSystem {
  /** Undefined if the computer has no MIDI system. */
  portNames(): readonly string[] | undefined;
  open(name: string): MidiPort;
}

/** All that outputs need of the computer. */
export interface OutputHost {
  readonly midi: MidiSystem;
  now(): Micros;
  /**
   * Calls back after about `delay`, and returns a function that cancels the call. A precise clock
   * would hold up cues while it waited.
   */
  setTimer(delay: Micros, callback: () => void): () => void;
  /** `onCondition` hears that the link's condition has changed, never before this returns. */
  openUdp(host: string, port: number, onCondition: () => void): UdpLink;
  /** The 16 bytes of a new UUID. */
  newUuid(): Uint8Array;
}
