import type { ProjectIndex } from '../document/ProjectIndex';
import type { Cue, ItemKey } from '../model/item';
import type { Sequence, SequenceId } from '../model/sequence';
import type { Outputs } from '../outputs/Outputs';
import type { Clock } from '../playback/Clock';
import { Performance, type PerformanceListener, type Piece } from '../playback/Performance';
import type { Progress } from '../progress/Progress';
import type { Micros, TimeRange } from '../timeline/time';
import type { ConductorListener, FlowChange } from './ConductorListener';
import { cuesUpTo, listedCue } from './cueList';

export interface PlayheadOptions {
  /** The project as it is now. It may change only inside `edit`. */
  readonly index: () => ProjectIndex;
  readonly clock: Clock;
  readonly outputs?: Outputs | undefined;
  /** How to play a sequence, if not as it is saved. `isDestination`: a menu awaits its end. */
  readonly arrange?: (
    sequence: Sequence,
    isDestination: boolean,
  ) => { loops: number; loopRange?: TimeRange | undefined };
  readonly rollsPastEnd?: boolean;
  readonly readoutRate?: number;
  readonly startLead?: (sequence: Sequence) => Micros;
}

/** Somewhere that the playhead has been, with all that fired there. */
export interface Bookmark {
  readonly sequence: SequenceId;
  readonly pass: number;
  readonly time: Micros;
  /** The end events have fired too. */
  readonly isComplete: boolean;
  /** GO had got only as far as this cue. */
  readonly stepped: ItemKey | undefined;
}

/** The one performance, moved from sequence to sequence. It tells progress where it has been. */
export class Playhead {
  readonly performance: Performance;
  readonly #options: PlayheadOptions;
  readonly #progress: Progress;
  readonly #listener: ConductorListener;
  #sequence: Sequence;
  #isDestination = false;

  constructor(
    sequence: Sequence,
    progress: Progress,
    listener: ConductorListener & PerformanceListener,
    options: PlayheadOptions,
  ) {
    const { clock, outputs, rollsPastEnd, readoutRate, startLead } = options;
    this.#sequence = sequence;
    this.#progress = progress;
    this.#listener = listener;
    this.#options = options;
    const heard = { ...listener, ...outputs?.before(listener) };
    this.performance = new Performance(this.piece, clock, heard, {
      isSteered: true,
      rollsPastEnd,
      readoutRate,
      startLead: () => startLead?.(this.#sequence) ?? 0,
    });
  }

  get index(): ProjectIndex {
    return this.#options.index();
  }

  get sequence(): Sequence {
    return this.#sequence;
  }

  get piece(): Piece {
    const { loops } =
      this.#options.arrange?.(this.#sequence, this.#isDestination) ?? this.#sequence;
    return { index: this.index, sequence: { ...this.#sequence, loops } };
  }

  get transport(): Performance['transport'] {
    return this.performance.transport;
  }

  get bookmark(): Bookmark {
    const { pass, position: time } = this.transport.state;
    const { isComplete, stepped } = this.transport.scheduler;
    return { sequence: this.#sequence.id, pass, time, isComplete, stepped };
  }

  /** Tells the listener, after all that has happened so far. */
  announce(change: FlowChange): void {
    const { instant: due, state } = this.transport;
    const event = { ...change, due, sequence: this.#sequence.id, time: state.position };
    this.transport.afterwards(() => this.#listener.onFlow?.(event));
  }

  report(problem: Error): void {
    this.transport.afterwards(() => this.#listener.onError(problem));
  }

  /** A hook that throws is reported, and counts as agreeing. */
  ask(hook: (listener: ConductorListener) => boolean | undefined): boolean {
    try {
      return hook(this.#listener) !== false;
    } catch (error) {
      this.transport.afterwards(() => this.#listener.onError(error));
      return true;
    }
  }

  mayEnter(id: SequenceId): boolean {
    const left = this.#sequence.id;
    return (
      id === left ||
      (this.ask((hooks) => hooks.mayUnload?.(left)) && this.ask((hooks) => hooks.mayLoad?.(id)))
    );
  }

  /** Where a sequence starts when no place is given. */
  startOf({ id, resumes }: Sequence): Micros {
    return (resumes && this.#progress.positionIn(id)) || 0;
  }

  /** Only while the show runs: scrubbing in the editor must not move the place to resume from. */
  notePosition(): void {
    const { status, position } = this.transport.state;
    if (status !== 'playing' && status !== 'waiting') return;
    this.#progress.reach(this.#sequence.id, position);
    this.#progress.setPosition(this.#sequence.id, position);
  }

  /** To leave a sequence from its very end is to finish it. */
  noteLeaving(): void {
    this.notePosition();
    const { position, pass, score } = this.transport.scheduler;
    const isLastPass = pass + 1 >= score.passes || score.duration === 0;
    if (isLastPass && position >= score.duration) this.#progress.finish(this.#sequence.id);
  }

  /** Goes there with no delay. What is there fires once playback goes on. */
  jump(sequence: Sequence, time: Micros, paused = false): void {
    const pass = sequence.id === this.#sequence.id ? this.transport.state.pass : 0;
    this.#enter(sequence);
    this.performance.jump(this.piece, { time, pass, paused, loopRange: this.#loopRange });
  }

  /** Goes back there. Its ranges begin again, and nothing else fires. */
  returnTo(sequence: Sequence, { time, pass, isComplete, stepped }: Bookmark): void {
    this.#enter(sequence);
    const played = { isComplete, stepped: this.#keysUpTo(listedCue(this.piece, stepped)) };
    this.performance.jump(this.piece, { time, pass, played, loopRange: this.#loopRange });
  }

  /** Fires one cue, and rests on it. */
  step(cue: Cue): void {
    this.transport.step(cue, this.#keysUpTo(cue));
  }

  /** Takes up a sequence at its start. Stop first. */
  load(sequence: Sequence): void {
    this.#enter(sequence);
    this.rearrange();
  }

  rearrange(): void {
    this.edit(() => false);
    this.transport.setLoopRange(this.#loopRange);
  }

  /** Call it when the menus to return to may have changed while the playhead stayed put. */
  followMenus(): void {
    const isDestination = this.#progress.menus.length > 0;
    if (isDestination === this.#isDestination) return;
    this.#isDestination = isDestination;
    this.rearrange();
  }

  /** `change` says whether it opened another project. Returns whether the sequence is still there. */
  edit(change: () => boolean): boolean {
    const { id, loopRange } = this.#sequence;
    let edited: Sequence | undefined;
    this.performance.edit(() => {
      edited = change() ? undefined : this.index.sequence(id);
      this.#sequence = edited ?? silenced(this.#sequence);
      this.#options.outputs?.follow(this.piece);
      return this.piece;
    });
    if (this.#sequence.loopRange !== loopRange) this.transport.setLoopRange(this.#loopRange);
    return edited !== undefined;
  }

  get #loopRange(): TimeRange | undefined {
    return this.#options.arrange?.(this.#sequence, this.#isDestination).loopRange;
  }

  #keysUpTo(cue: Cue | undefined): ItemKey[] {
    return cue ? cuesUpTo(this.piece, cue).map(({ key }) => key) : [];
  }

  #enter(sequence: Sequence): void {
    const isAnother = sequence.id !== this.#sequence.id;
    this.#sequence = sequence;
    this.#isDestination = this.#progress.menus.length > 0;
    if (!isAnother) return;
    this.#options.outputs?.follow(this.piece);
    this.transport.afterwards(() => this.#listener.onLoad?.(sequence.id));
  }
}

/** Stands in for a sequence that has gone: its ranges end, and nothing else can fire. */
function silenced(sequence: Sequence): Sequence {
  return { ...sequence, tracks: [], duration: Infinity };
}
