import { dequal } from 'dequal';
import type { Values } from '../curves/curveValue';
import type { Place } from '../curves/place';
import { Sampler } from '../curves/Sampler';
import type { ProjectIndex } from '../document/ProjectIndex';
import { nextTurn } from '../flow/nextTurn';
import type { Cue, Item } from '../model/item';
import { hasReferences } from '../model/references';
import type { Sequence, SequenceId } from '../model/sequence';
import type { Micros } from '../timeline/time';
import type { Clock, RunUp } from './Clock';
import { dispatchesOf, type Dispatch, type NoteDispatch } from './dispatch';
import { HeldNotes } from './HeldNotes';
import { samplingOf } from './samplingOf';
import type { Jump } from './Scheduler';
import type { Score, ScoreEvent } from './score';
import { sequenceScore } from './sequenceScore';
import { Transport, type TransportOptions } from './Transport';
import { isIdle, type TransportState } from './transportState';
import type { Ticking } from './Wakes';

/** What is played. `sequence` may be a copy with other settings, such as its loops. */
export interface Piece {
  readonly index: ProjectIndex;
  readonly sequence: Sequence;
}

/** Is called on the timing path, so it must be quick. It may work the transport. */
export interface PerformanceListener {
  onDispatch(dispatch: Dispatch): void;
  /** In a run-up, a chance to get ready for the dispatch that comes next. It must send nothing. */
  onApproach?(dispatch: Dispatch): void;
  /** What the curves set at `position`, changed or not. Without it, there are no ticks. */
  onValues?(values: Values, position: Micros): void;
  /** The previous state no longer tells where the playhead is, or a start's lead has run out. */
  onState?(state: TransportState, isInLead: boolean): void;
  /** If it is steered: playback, and not a seek or an edit, has come to a cue's start. */
  onReach?(sequence: SequenceId, cue: Cue): void;
  /** A sequence, nested or not, has played its last pass and its end events. */
  onComplete?(sequence: SequenceId): void;
  /** Is given whatever the other callbacks throw. Playback goes on. */
  onError(error: unknown): void;
}

interface PerformanceOptions extends Omit<TransportOptions, 'ticking' | 'runUp'> {
  /** The most samples a second that are of use while no curve has a target. */
  readonly readoutRate?: number | undefined;
}

/** Plays a sequence: its cues, notes and curves, and the sequences nested in it. */
export class Performance {
  readonly #transport: Transport<Item>;
  readonly #listener: PerformanceListener;
  readonly #runUp: RunUp | undefined;
  readonly #readoutRate: number | undefined;
  readonly #sampler = new Sampler();
  readonly #notes = new HeldNotes();
  #piece: Piece;
  /** True from leaving a stop, by playing or by seeking, until the next stop or the finish. */
  #isUnderWay = false;
  /** Above 0 while states are still being heard of from before a jump. */
  #jumps = 0;
  /** So that a tick which falls on a start, a seek or a wrap does not send its values again. */
  #sent: { time: Micros; values: Values } | undefined;

  constructor(
    piece: Piece,
    clock: Clock,
    listener: PerformanceListener,
    { readoutRate, ...options }: PerformanceOptions = {},
  ) {
    this.#piece = piece;
    this.#listener = listener;
    this.#runUp = clock.runUp;
    this.#readoutRate = readoutRate;
    this.#transport = new Transport(
      this.#score,
      clock,
      {
        onEvent: (event, due) => this.#dispatch(event, due),
        onTick: () => this.#follow(this.#transport.state),
        onEnding: ({ pass, time }) => this.#sample({ pass, time, isEnding: true }),
        onState: (state) => {
          if (isIdle(state)) this.#isUnderWay = false;
          this.#sent = undefined;
          // A listener may have worked the transport since `state`, so notes follow the latest.
          this.#send(this.#notes.follow(this.#stateForNotes));
          this.#tell(() => listener.onState?.(state, this.#transport.isInLead));
          this.#follow(state);
        },
        onError: (error) => listener.onError(error),
      },
      { ...options, ticking: this.#ticking, runUp: clock.runUp },
    );
  }

  get transport(): Omit<Transport<Item>, 'edit' | 'jump' | 'setTicking'> {
    return this.#transport;
  }

  /** Every parameter's latest value, and what it was as playback started. They outlast a stop. */
  get values(): { live: Values; atStart: Values } {
    return { live: new Map(this.#sampler.live), atStart: this.#sampler.atStart };
  }

  forgetValues(): void {
    this.#sampler.forget();
  }

  /** Makes `values` as they once were, and sends them. */
  restoreValues(values: Performance['values']): void {
    this.#transport.afterwards(() => {
      this.#sampler.restore(values);
      this.#sent = undefined;
      if (values.live.size > 0)
        this.#listener.onValues?.(values.live, this.#transport.state.position);
      this.#follow(this.#transport.state);
    });
  }

  /** Goes to a place in this piece or another, leaving the curves exactly where it left them. */
  jump(piece: Piece, jump: Jump): void {
    const transport = this.#transport;
    transport.atOnce(() => {
      const [left, { state }] = [this.#piece, transport];
      const isAnother = piece.sequence.id !== left.sequence.id;
      this.#piece = piece;
      this.#jumps++;
      transport.afterwards(() => {
        this.#jumps--;
        if (!isAnother) return;
        if (!isIdle(state)) this.#sample({ pass: state.pass, time: state.position }, left);
        this.#isUnderWay = false;
      });
      transport.jump(this.#score, jump);
      transport.setTicking(this.#ticking);
    });
  }

  /** Plays up to now with the piece as it is, then calls `change` and takes up what it returns. */
  edit(change: () => Piece): void {
    this.#transport.edit(() => {
      this.#piece = change();
      return this.#score;
    });
    this.#transport.setTicking(this.#ticking);
  }

  get #score(): Score<Item> {
    const { index, sequence } = this.#piece;
    const score = sequenceScore(index, sequence);
    if (!this.#listener.onReach) return score;
    return { ...score, nextTurn: (from) => nextTurn(index, sequence, from) };
  }

  /** To notes, a start's lead is a pause. */
  get #stateForNotes(): TransportState {
    const { state, isInLead } = this.#transport;
    return isInLead ? { ...state, status: 'paused' } : state;
  }

  get #ticking(): Ticking | undefined {
    const { index, sequence } = this.#piece;
    return this.#listener.onValues && samplingOf(index, sequence, this.#readoutRate);
  }

  #dispatch(event: ScoreEvent<Item>, due: Micros): void {
    if (event.type === 'reach') {
      const { score, item } = event;
      if (item.kind === 'cues') this.#tell(() => this.#listener.onReach?.(score.id, item));
      return;
    }
    for (const dispatch of dispatchesOf(event, due, this.#piece.index)) {
      this.#send('note' in dispatch ? this.#takeNote(dispatch) : [dispatch]);
    }
    if (event.type === 'complete') this.#tell(() => this.#listener.onComplete?.(event.score.id));
    const beginsNesting = event.type === 'begin' && hasReferences(event.item);
    if (beginsNesting) this.#follow(this.#transport.state);
  }

  /** A note that starts on a hold is struck when playback goes on, and not twice. */
  #takeNote(dispatch: NoteDispatch): NoteDispatch[] {
    const state = this.#stateForNotes;
    const { isTurning } = this.#transport;
    return this.#notes.take(dispatch, isTurning ? { ...state, status: 'waiting' } : state);
  }

  #send(dispatches: readonly Dispatch[]): void {
    for (const dispatch of dispatches) {
      if (this.#runUp) this.#listener.onApproach?.(dispatch);
      this.#tell(() => this.#listener.onDispatch(dispatch));
    }
  }

  #follow(state: TransportState): void {
    if (this.#transport.isInLead || this.#jumps > 0) return;
    if (!isIdle(state)) this.#sample({ pass: state.pass, time: state.position });
  }

  #sample(place: Place, { index, sequence }: Piece = this.#piece): void {
    if (!this.#listener.onValues) return;
    if (!this.#isUnderWay) this.#sampler.start();
    this.#isUnderWay = true;
    const values = this.#sampler.sample(index, sequence, place);
    const sample = { time: place.time, values };
    if (values.size === 0 || dequal(sample, this.#sent)) return;
    this.#sent = sample;
    this.#tell(() => this.#listener.onValues?.(values, place.time));
  }

  /** Never early, even in a run-up. What one call throws must not cost the calls after it. */
  #tell(call: () => void): void {
    this.#runUp?.waitUntil(this.#transport.instant);
    try {
      call();
    } catch (error) {
      this.#listener.onError(error);
    }
  }
}
