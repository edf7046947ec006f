import type { Values } from '../curves/curveValue';
import { placeIn } from '../curves/place';
import { Sampler } from '../curves/Sampler';
import { Performance, type Piece } from '../playback/Performance';
import { clamp, toMicros, toSeconds, type Micros } from '../timeline/time';
import { checkNumber } from '../timeline/TimeScale';
import { Audience } from './Audience';
import { clockBehind } from './clockBehind';
import type { ManualClock } from './ManualClock';
import { publicEvent } from './publicEvent';
import { readSequence } from './readSequence';
import type { CurveValues, SequenceEvents, SequenceStatus } from './SequenceEvents';

export interface SequencePlayerOptions {
  /** Real time by default. */
  readonly clock?: ManualClock;
}

interface Handler {
  readonly type: keyof SequenceEvents;
  handle(event: unknown): void;
  onError?(error: unknown): void;
}

/** Plays exported sequence JSON to handlers. It sends nothing anywhere. Times are in seconds. */
export class SequencePlayer {
  /** What the reader passed over, such as fields that it does not know. */
  readonly warnings: readonly string[];
  readonly #piece: Piece;
  readonly #duration: Micros;
  readonly #audience: Audience<Handler>;
  readonly #transport: Performance['transport'];
  /** As the handlers last heard it. */
  #status: SequenceStatus = 'stopped';
  /** When values were last sent, counted over all passes. */
  #lastSampled: Micros = 0;
  #seekTarget: Micros | undefined;

  /** Takes the file's text, or that text parsed. Throws with the place and cause of any fault. */
  constructor(source: string | object, options: SequencePlayerOptions = {}) {
    const clock = clockBehind(options.clock);
    const { warnings, ...piece } = readSequence(source);
    this.warnings = warnings;
    this.#piece = piece;
    this.#duration = piece.index.durationOf(piece.sequence);
    this.#audience = new Audience(clock);
    this.#transport = new Performance(piece, clock, {
      onDispatch: (dispatch) => {
        const event = publicEvent(dispatch);
        if (event) this.#emit(event[0], event[1]);
      },
      onValues: (values, position) => this.#emitValues(values, position),
      onState: ({ status }) => {
        if (status === this.#status || this.#audience.isClosed) return;
        this.#status = status;
        this.#emit('status', status);
      },
      onError: (error) => this.#audience.report(error),
    }).transport;
  }

  /** Returns a function that removes the handler again. */
  on<Type extends keyof SequenceEvents>(
    type: Type,
    handler: (event: SequenceEvents[Type]) => void,
  ): () => void {
    const onError = type === 'error' && { onError: handler };
    return this.#audience.listeners.add({ type, handle: handler, ...onError });
  }

  /** Plays on, or from the start after a stop or the finish. */
  play(): void {
    this.#audience.checkOpen();
    this.#transport.play();
  }

  pause(): void {
    this.#audience.checkOpen();
    this.#transport.pause();
  }

  stop(): void {
    this.#audience.checkOpen();
    this.#transport.stop();
  }

  /** Goes to a time in the current pass. It plays on if it was playing, and otherwise pauses. */
  seek(time: number): void {
    this.#audience.checkOpen();
    checkNumber(time, 'time');
    this.#seekTarget = clamp(toMicros(time), 0, this.#duration);
    this.#transport.seek(this.#seekTarget);
  }

  /** From 0.05 to 16. */
  setRate(rate: number): void {
    this.#audience.checkOpen();
    this.#transport.setRate(rate);
  }

  getRate(): number {
    return this.#transport.state.rate;
  }

  getStatus(): SequenceStatus {
    return this.#transport.state.status;
  }

  /** The time in the current pass. */
  getPlayhead(): number {
    return toSeconds(this.#audience.playhead(this.#transport.state));
  }

  /** The length of one pass. */
  getDuration(): number {
    return toSeconds(this.#duration);
  }

  /** The curves' values at a time counted over all passes. Playback is not disturbed. */
  sample(time: number): CurveValues {
    checkNumber(time, 'time');
    const { index, sequence } = this.#piece;
    const place = placeIn(index, sequence, clamp(toMicros(time), 0, Number.MAX_SAFE_INTEGER));
    return Object.fromEntries(new Sampler().sample(index, sequence, place));
  }

  /** Ends what has begun. The player cannot play again. */
  close(): void {
    if (this.#audience.isClosed) return;
    this.#audience.isClosed = true;
    this.#transport.stop();
  }

  #emit<Type extends keyof SequenceEvents>(type: Type, event: SequenceEvents[Type]): void {
    this.#audience.tell((handler) => handler.type === type && handler.handle(event));
  }

  #emitValues(values: Values, position: Micros): void {
    const { state } = this.#transport;
    const played = state.pass * this.#duration + state.position;
    const hasJumped = state.position === this.#seekTarget;
    const delta = hasJumped ? 0 : Math.max(0, played - this.#lastSampled);
    if (hasJumped) this.#seekTarget = undefined;
    this.#lastSampled = played;
    this.#emit('values', {
      values: Object.fromEntries(values),
      position: toSeconds(position),
      delta: toSeconds(delta),
    });
  }
}
