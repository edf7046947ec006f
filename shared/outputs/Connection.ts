import type { Action } from '../model/actions';
import type { Level } from './levels';
import type { MidiPorts } from './MidiPorts';
import type { Condition, OutputHost } from './OutputHost';

export type OutputAction = Action<'osc' | 'midi'>;

export function isOutgoing(action: Action): action is OutputAction {
  return 'output' in action;
}

export interface Tone {
  /** From 1 to 16. */
  readonly channel: number;
  readonly pitch: number;
  readonly velocity: number;
}

/** An open output. It is given only the kind of action or target that its protocol carries. */
export interface Connection {
  readonly condition: Condition;
  /** Resolves once the first attempt to open is over, if that takes time. */
  readonly opened?: Promise<void>;
  /** Does ahead of time what it can of an `act` that is about to follow. */
  prepare?(action: OutputAction): void;
  act?(action: OutputAction): void;
  /** Returns a function that ends the note, unless it has been silenced since. */
  startNote?(tone: Tone): () => void;
  /** Takes every level that is bound for this output, changed or not. */
  setLevels(levels: readonly Level[]): void;
  /** Ends its notes and streams, and forgets what it has sent. */
  rest(): void;
  panic?(): void;
  /** Rests, and resolves once the last message has left. */
  close(): Promise<void>;
}

export interface ConnectionContext {
  readonly host: OutputHost;
  readonly midiPorts: MidiPorts;
  /** Call it after sending. A mere repeat has no description. */
  onSent(describe?: () => string): void;
  onCondition(): void;
  onProblem(message: string): void;
}
