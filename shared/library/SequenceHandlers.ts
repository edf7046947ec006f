import type { Values } from '../curves/curveValue';
import type { Cue } from '../model/item';
import type { SequenceId } from '../model/sequence';
import type { Dispatch } from '../playback/dispatch';
import type { TransportState } from '../playback/transportState';
import { toSeconds, type Micros } from '../timeline/time';
import { Audience } from './Audience';
import { publicEvent } from './publicEvent';
import type { SequenceEvents, SequenceStatus } from './SequenceEvents';

interface Handler {
  readonly type: keyof SequenceEvents;
  handle(event: unknown): void;
  onError?(error: unknown): void;
}

/** A sequence player's handlers: what they have been told, and what they have answered. */
export class SequenceHandlers extends Audience<Handler> {
  readonly #declined = new Set<Cue>();
  #isAsking = false;
  #status: SequenceStatus = 'stopped';
  /** When values were last sent, counted over all passes. */
  #lastSampled: Micros = 0;
  #jumpTarget: Micros | undefined;

  on<Type extends keyof SequenceEvents>(
    type: Type,
    handle: (event: SequenceEvents[Type]) => void,
  ): () => void {
    return this.add({ type, handle, ...(type === 'error' && { onError: handle }) });
  }

  /** Throws if the player must not be worked now. */
  checkReady(): void {
    this.checkOpen();
    if (this.#isAsking) throw new Error('A load or unload handler cannot work the player.');
  }

  /** Returns false if a handler cancels it. */
  ask(type: 'load' | 'unload', sequence: SequenceId): boolean {
    let isAllowed = true;
    this.#isAsking = true;
    this.emit(type, { sequence, cancel: () => void (isAllowed = false) });
    this.#isAsking = false;
    return isAllowed;
  }

  /** Whether a handler declined the cue as it fired. It answers once for each firing. */
  takeDeclined(cue: Cue): boolean {
    return this.#declined.delete(cue);
  }

  /** The values at this position are to come with a delta of 0. */
  expectJump(to: Micros): void {
    this.#jumpTarget = to;
  }

  emit<Type extends keyof SequenceEvents>(type: Type, event: SequenceEvents[Type]): void {
    this.tell((handler) => handler.type === type && handler.handle(event));
  }

  /** Only if it has changed. */
  emitStatus(status: SequenceStatus): void {
    if (status === this.#status || this.isClosed) return;
    this.#status = status;
    this.emit('status', status);
  }

  /** `complete` marks a cue that was declined, when its handler asks for that. */
  emitDispatch(dispatch: Dispatch, complete: (sequence: SequenceId, cue: Cue) => void): void {
    if ('cue' in dispatch && dispatch.type !== 'end') this.#declined.delete(dispatch.cue);
    const event = publicEvent(dispatch, (sequence, cue) => {
      this.#declined.add(cue);
      return () => complete(sequence, cue);
    });
    if (event) this.emit(event[0], event[1]);
  }

  /** `duration` is that of one pass. */
  emitValues(values: Values, position: Micros, state: TransportState, duration: Micros): void {
    const played = state.pass * duration + state.position;
    const hasJumped = state.position === this.#jumpTarget;
    const delta = hasJumped ? 0 : Math.max(0, played - this.#lastSampled);
    if (hasJumped) this.#jumpTarget = undefined;
    this.#lastSampled = played;
    this.emit('values', {
      values: Object.fromEntries(values),
      position: toSeconds(position),
      delta: toSeconds(delta),
    });
  }
}
